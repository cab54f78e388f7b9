package io.tailwater.contracts;

import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.List;
import java.util.Map;

/**
 * A fish table, to be the next version of the survey of this name.
 *
 * @param defaults any of {@link #DEFAULTS}; a blank one is not given
 */
public record SurveyUpload(String name, SourceFile file, Map<String, String> defaults) {
    /** The options of analyses that a survey can keep. */
    public static final List<Setting<?>> DEFAULTS = List.of(
            Settings.AGE, Settings.COUNT, Settings.LENGTH, Settings.WEIGHT, Settings.LENGTH_UNIT, Settings.WEIGHT_UNIT);

    /** The name of a survey that is given none: its file's, without the extension. */
    public static String usualNameOf(SourceFile file) {
        return file.whole().name().replaceFirst("(?<=.)\\.\\w+$", "");
    }
}
