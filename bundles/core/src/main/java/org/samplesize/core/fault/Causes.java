package org.samplesize.core.fault;

/** Puts a throwable into words for a message. */
public final class Causes {
    private static final int DEEPEST = 20;

    private Causes() {}

    /** The message of the innermost cause, or its kind if it has none. */
    public static String describe(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause.getCause() != null && depth < DEEPEST; depth++) {
            cause = cause.getCause();
        }
        String message = cause.getMessage();
        String kind = cause.getClass().getSimpleName();
        if (message == null || message.isBlank()) {
            return kind;
        }
        return cause instanceof Error ? kind + ", " + message : message;
    }
}
