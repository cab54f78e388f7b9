package io.tailwater.demography;

/** Eggs of a female by her length: log10(eggs) = intercept + slope log10(mm). */
public record Fecundity(double intercept, double slope) {
    public double eggsAt(double lengthMm) {
        return StrictMath.pow(10, intercept + slope * StrictMath.log10(lengthMm));
    }
}
