package org.samplesize.core.frontend;

/** A command was given wrongly. The user sees the message, and the exit status is 2. */
public final class UsageException extends RuntimeException {
    /** The message says what is wrong and what would work. */
    public UsageException(String message) {
        super(message);
    }
}
