package io.tailwater;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the whole number of a flag, query parameter or form field, with an error that names it. */
public final class WholeNumber {
    private WholeNumber() {}

    /** Empty if no text was given. */
    public static Optional<Long> parse(String name, @Nullable String text, long least, long greatest) {
        if (text == null || text.isBlank()) {
            return Optional.empty();
        }
        String digits = text.strip();
        BigInteger value = digits.matches("[+-]?\\d{1,19}") ? new BigInteger(digits) : null;
        if (value == null
                || value.bitLength() >= Long.SIZE
                || value.longValue() < least
                || value.longValue() > greatest) {
            throw new InputException(name + " is " + Wording.quote(text) + ". It must be a whole number from " + least
                    + " to " + greatest + ".");
        }
        return Optional.of(value.longValue());
    }
}
