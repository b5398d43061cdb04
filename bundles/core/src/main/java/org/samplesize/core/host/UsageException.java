package org.samplesize.core.host;

import java.util.List;
import org.samplesize.api.input.Spelling;

/** A command was given wrongly. The user sees the message, and the exit status is 2. */
public final class UsageException extends RuntimeException {
    /** The message says what is wrong and what would work. */
    public UsageException(String message) {
        super(message);
    }

    /** The error for a first word that names no method or command. It suggests the nearest of the names that there are. */
    public static UsageException unknownCommand(String name, List<String> names) {
        if (name.startsWith("-")) {
            return new UsageException("Name a method before " + name + ". For the list, use: methods");
        }
        String guess = Spelling.closest(name, names)
                .map(near -> " Did you mean " + near + "?")
                .orElse("");
        return new UsageException("There is no method or command '" + name + "'." + guess
                + " For the list, use: methods. To search, use: help WORDS");
    }
}
