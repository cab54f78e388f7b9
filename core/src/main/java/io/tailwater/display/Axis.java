package io.tailwater.display;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a {@link Chart}.
 *
 * @param label what is measured, with its unit at the end in parentheses: see {@link Unit}
 * @param categories the names of positions 0, 1, 2 and so on, on a scale of categories
 * @param zeroAt on a log scale, the power of ten that is marked as 0, and at which all lesser values are drawn; or null
 */
public record Axis(
        String label,
        Scale scale,
        List<String> categories,
        @Nullable Double zeroAt) {
    /** An axis that sets no place aside for 0. */
    public Axis(String label, Scale scale, List<String> categories) {
        this(label, scale, categories, null);
    }

    /** How numbers become positions. */
    public enum Scale {
        LINEAR,
        /** Linear, with marks at whole numbers only, as for years and ages. */
        WHOLE,
        /** Values of zero and less are not drawn, unless the axis has a {@link Axis#zeroAt}. */
        LOG,
        /** Values are {@link java.time.LocalDate#toEpochDay()}. */
        DATE,
        CATEGORY
    }

    public static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR, List.of());
    }

    public static Axis whole(String label) {
        return new Axis(label, Scale.WHOLE, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, Scale.LOG, List.of());
    }

    public static Axis dates(String label) {
        return new Axis(label, Scale.DATE, List.of());
    }

    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Scale.CATEGORY, List.copyOf(names));
    }

    /** The same log scale, with its foot at a power of ten that stands for 0. */
    public Axis withZeroAt(double foot) {
        return new Axis(label, scale, categories, foot);
    }

    /** A position as a table would show it: a name, a date or the number. */
    Object valueAt(double position) {
        return switch (scale) {
            case CATEGORY -> categories.get((int) position);
            case DATE -> LocalDate.ofEpochDay((long) position);
            case WHOLE -> position == Math.rint(position) ? Cell.of((long) position) : Cell.of(position);
            case LINEAR, LOG -> position;
        };
    }

    Axis inUsUnits() {
        return new Axis(Unit.usLabel(label), scale, categories, zeroAt);
    }
}
