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

    /**
     * The built-in methods whose names no plugin has ever been able to take. A later one must never be added: a user may already
     * have a plugin of its name, and an update may not change what that user's commands mean.
     */
    private static final Set<String> FIRST_METHODS = Set.of(
            "unmatched",
            "logistic",
            "adjusted",
            "stratified",
            "trend",
            "interaction",
            "matched",
            "matched-test",
            "odds-ratio",
            "odds-ratio-precision",
            "odds-ratio-elicit",
            "odds-ratio-posterior",
            "hierarchical",
            "hierarchical-elicit",
            "hierarchical-pilot",
            "sequential",
            "sequential-next");

    private ReservedNames() {}

    /** Whether a plugin's method of this name takes the place of a built-in one. */
    static boolean isOpenToPlugins(String method) {
        return !FIRST_METHODS.contains(method);
    }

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
