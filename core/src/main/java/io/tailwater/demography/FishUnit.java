package io.tailwater.demography;

import io.tailwater.display.Unit;
import io.tailwater.table.Heading;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which fish are measured. Inside, lengths are mm and weights g. */
public enum FishUnit {
    MM(true, 1),
    CM(true, 10),
    IN(true, Unit.MILLIMETERS.siPerUs()),
    G(false, 1),
    KG(false, 1000),
    LB(false, Unit.GRAMS.siPerUs()),
    OZ(false, Unit.GRAMS.siPerUs() / 16);

    private final boolean ofLength;
    private final double factor;

    FishUnit(boolean ofLength, double factor) {
        this.ofLength = ofLength;
        this.factor = factor;
    }

    /** The mm or g in one of this unit. */
    public double factor() {
        return factor;
    }

    public boolean ofLength() {
        return ofLength;
    }

    /** The unit of length or weight that a heading names, as in {@code Length (cm)}, {@code wt_lb} or {@code TLMM}. */
    public static Optional<FishUnit> named(Heading heading, boolean ofLength) {
        return WrittenUnit.named(heading, ofLength ? WrittenUnit.Kind.LENGTH : WrittenUnit.Kind.WEIGHT)
                .flatMap(written -> Arrays.stream(values())
                        .filter(unit -> WrittenUnit.of(unit) == written)
                        .findFirst());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
