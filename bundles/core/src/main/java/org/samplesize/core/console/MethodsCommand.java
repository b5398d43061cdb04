package org.samplesize.core.console;

import java.util.List;
import java.util.stream.Collectors;
import org.samplesize.api.Declaration;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.discovery.ServiceCatalog;
import org.samplesize.core.output.JsonDeclarations;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Purposes;

/** Lists the installed methods by family. */
record MethodsCommand(MethodCatalog catalog) implements Command {
    private static final int TITLE_COLUMN = 25;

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
        Arguments arguments = new Arguments(words, 0);
        boolean asJson = JsonDeclarations.isWanted(arguments);
        arguments.finish(name());
        if (asJson) {
            JsonDeclarations.list(catalog.methods(), console.out());
            return ExitStatus.DONE;
        }
        String family = "";
        for (InstalledMethod method : catalog.methods()) {
            Declaration declaration = method.declaration();
            if (!declaration.family().equals(family)) {
                console.out().println((family.isEmpty() ? "" : "\n") + declaration.family());
                family = declaration.family();
            }
            console.out().print(Wrapping.entry("  " + method.name(), TITLE_COLUMN, summary(method)));
        }
        console.out().print(byPurpose());
        console.out()
                .println(
                        family.isEmpty()
                                ? "No method is installed."
                                : "\nFor options and an example: help METHOD. To search: help WORDS");
        // A plugin's faults are left out, since they were reported when it was loaded.
        catalog.faults().stream()
                .filter(fault -> !fault.inPlugin())
                .forEach(fault -> console.complain("Warning: " + fault.message()));
        return ExitStatus.DONE;
    }

    private String summary(InstalledMethod method) {
        Declaration declaration = method.declaration();
        String summary = declaration.purposes().isEmpty() ? declaration.question() : declaration.title();
        return ServiceCatalog.hidesBuiltIn(catalog, method)
                ? summary + " (From " + method.source() + ", which hides the built-in method.)"
                : summary;
    }

    private String byPurpose() {
        StringBuilder text = new StringBuilder();
        Purposes.of(catalog.methods()).forEach((design, aims) -> {
            text.append(text.isEmpty() ? "\nBy study and aim\n" : "").append("- " + design.text() + "\n");
            aims.forEach((aim, offers) -> text.append(Wrapping.entry(
                    "    " + aim.text(),
                    TITLE_COLUMN + 4,
                    offers.stream().map(offer -> offer.method().name()).collect(Collectors.joining(", ")))));
        });
        return text.toString();
    }
}
