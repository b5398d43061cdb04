package org.samplesize.api;

/** The inputs are valid, but no size meets the target. The user sees the message and no stack trace. */
public final class UnattainableException extends RuntimeException {
    /** The message gives the reason and what to try, in whole sentences. */
    public UnattainableException(String message) {
        super(message);
    }
}
