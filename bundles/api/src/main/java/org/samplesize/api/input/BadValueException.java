package org.samplesize.api.input;

/** Thrown for text that is not a value of the type that reads it. */
public final class BadValueException extends IllegalArgumentException {
    /** The message will follow the option's name and a colon, so it starts in lower case. It says what would work. */
    public BadValueException(String message) {
        super(message);
    }
}
