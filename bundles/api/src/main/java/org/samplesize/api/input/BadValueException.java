package org.samplesize.api.input;

/** Text that is no value of a type. The message follows the option's name and a colon. */
public final class BadValueException extends IllegalArgumentException {
    public BadValueException(String message) {
        super(message);
    }
}
