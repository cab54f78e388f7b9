package io.tailwater.study;

import org.jspecify.annotations.Nullable;

/**
 * Where the table of one of a study's monitoring series comes from. It has a file, a survey, or both.
 *
 * @param file the path as the study writes it
 * @param survey the name of a survey that is stored on a platform
 */
public record SeriesSource(
        String name, @Nullable String file, @Nullable String survey) {
    /** Its key among {@link StudyData#attachments()}. */
    public String attachment() {
        return file != null ? file : "survey " + survey;
    }
}
