package io.tailwater.hydrology.internal.reading;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.Heading;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words and USGS parameter codes by which a file or a user states a unit of discharge. */
public final class UnitWords {
    private static final Pattern CFS = Pattern.compile(
            "\\b(cfs|cusecs?|(ft|feet) ?3 (per )?s(ec|econd)?|ft3s|cubic f(ee|oo)?t per sec(ond)?|00060|72137)\\b");
    private static final Pattern CMS =
            Pattern.compile("\\b(cms|cumecs?|m ?3 (per )?s(ec|econd)?|m3s|cubic met(er|re)s? per sec(ond)?|30208)\\b");

    /** "1000 cfs" is another unit than cfs. */
    private static final Pattern MULTIPLE = Pattern.compile("\\b(x?10+|1 000|thousands?|k)\\b");

    private UnitWords() {}

    /** The unit that a heading states, in words or by a USGS parameter code. */
    public static Optional<FlowUnit> statedIn(Heading heading) {
        String words = String.join(" ", heading.words());
        List<FlowUnit> stated = Arrays.stream(FlowUnit.values())
                .filter(unit -> spellings(unit).matcher(words).find())
                .toList();
        if (words.contains("kcfs") || (!stated.isEmpty() && isMultiple(words))) {
            throw new InputException(Wording.quote(heading.text()) + " is in a multiple of a unit. Use cfs or cms.");
        }
        return stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty();
    }

    /** The unit that a cell or field names; empty if it names none, or a multiple of one. */
    static Optional<FlowUnit> named(String text) {
        try {
            return statedIn(new Heading(text, ""));
        } catch (InputException multiple) {
            return Optional.empty();
        }
    }

    /** The unit that a file states or its user gave; null if neither did. They may not differ. */
    static @Nullable FlowUnit agreed(@Nullable FlowUnit stated, @Nullable FlowUnit given, String file) {
        if (stated != null && given != null && stated != given) {
            throw new InputException(file + ": the file says that discharge is in " + stated + ", but the unit"
                    + " was given as " + given + ". Leave the unit out, or correct the file.");
        }
        return stated == null ? given : stated;
    }

    private static boolean isMultiple(String words) {
        return !words.matches(".*\\b(00060|72137|30208)\\b.*")
                && MULTIPLE.matcher(words).find();
    }

    private static Pattern spellings(FlowUnit unit) {
        return switch (unit) {
            case CFS -> CFS;
            case CMS -> CMS;
        };
    }
}
