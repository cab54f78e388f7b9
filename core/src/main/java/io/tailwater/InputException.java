package io.tailwater;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input is at fault. The message says what is wrong, where, and what to do; it is fit to show as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String file;
    private final String reason;

    public InputException(String message) {
        this(message, null, message);
    }

    private InputException(String message, @Nullable String file, String reason) {
        super(message);
        this.file = file;
        this.reason = reason;
    }

    /** A fault at a position in a file, such as a key's line or a cell. */
    public static InputException within(String file, String position, String reason) {
        return new InputException(file + ", " + position + ": " + reason, file, reason);
    }

    /** The same fault, with the place where it arose put in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage());
    }

    /** The message without its place, if it was made {@link #within} this file. */
    public Optional<String> reasonWithin(String file) {
        return file.equals(this.file) ? Optional.of(reason) : Optional.empty();
    }
}
