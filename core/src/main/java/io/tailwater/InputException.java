package io.tailwater;

/** The user's input is at fault. The message says what is wrong, where, and what to do; it is fit to show as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    /** The same fault, with the place where it arose put in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage());
    }
}
