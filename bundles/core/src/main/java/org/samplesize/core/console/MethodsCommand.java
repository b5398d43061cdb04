package org.samplesize.core.console;

import java.util.List;
import org.samplesize.api.Declaration;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;

/** Lists the installed methods by family. */
record MethodsCommand(MethodCatalog catalog) implements Command {
    private static final int QUESTION_COLUMN = 25;

    @Override
    public String name() {
        return "methods";
    }

    @Override
    public String usage() {
        return "";
    }

    @Override
    public String summary() {
        return "List the installed methods, by family";
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        new Arguments(words, 0).finish(name());
        String family = "";
        for (InstalledMethod method : catalog.methods()) {
            Declaration declaration = method.declaration();
            if (!declaration.family().equals(family)) {
                console.out().println((family.isEmpty() ? "" : "\n") + declaration.family());
                family = declaration.family();
            }
            console.out().print(Wrapping.entry("  " + method.name(), QUESTION_COLUMN, declaration.question()));
        }
        console.out()
                .println(family.isEmpty() ? "No method is installed." : "\nFor options and an example: help METHOD");
        // A plugin's faults are told when it is loaded.
        catalog.faults().stream()
                .filter(fault -> !fault.inPlugin())
                .forEach(fault -> console.complain("Warning: " + fault.message()));
        return ExitStatus.DONE;
    }
}
