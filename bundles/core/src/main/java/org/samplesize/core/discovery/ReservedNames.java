package org.samplesize.core.discovery;

import java.util.Set;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.Parameter;

/** The commands and options that belong to the front ends, which a method would hide or be hidden by. */
final class ReservedNames {
    private static final Set<String> COMMANDS =
            Set.of("methods", "help", "version", "run", "validate", "plugins", "workbench", "exit", "quit");

    /** "name" and "method" are keys of a study file. */
    private static final Set<String> OPTIONS =
            Set.of("format", "output", "save", "threads", "curves", "help", "name", "method");

    private ReservedNames() {}

    static void check(Declaration declaration) {
        if (COMMANDS.contains(declaration.name())) {
            throw new IllegalArgumentException("the name " + declaration.name() + " is taken by a command");
        }
        for (Parameter<?> parameter : declaration.signature().parameters()) {
            if (OPTIONS.contains(parameter.name())) {
                throw new IllegalArgumentException("the option " + parameter.option() + " belongs to the workbench");
            }
        }
    }
}
