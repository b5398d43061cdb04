package org.samplesize.core.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.scenario.DisplayText;

/** A method's help page, made from its declaration. */
final class MethodHelp {
    private static final String INDENT = "      ";
    private static final int CHOICE_HELP_COLUMN = 26;
    private static final int MAIN_COLUMN = 32;

    private MethodHelp() {}

    static String of(Declaration method) {
        StringBuilder text = new StringBuilder(Wrapping.wrap(method.name() + ": " + method.title(), "", "  ")
                + Wrapping.wrap(method.question(), "", ""));
        examples(text, "Example", method, method.examples().subList(0, 1));
        essentials(text, method.essentials());
        examples(
                text,
                "More examples",
                method,
                method.examples().subList(1, method.examples().size()));
        if (!method.description().isEmpty()) {
            text.append('\n').append(Wrapping.wrap(method.description(), "", ""));
        }
        text.append(method.purposes().isEmpty() ? "" : "\nServes\n");
        method.purposes()
                .forEach(purpose -> text.append("  " + purpose.design().text() + ": "
                        + DisplayText.inSentence(purpose.aim().text()) + "\n"));
        method.signature()
                .arrangement()
                .groups()
                .forEach((heading, parameters) -> options(text, heading.text(), method.signature(), parameters));
        text.append("\nOptions of every method\n").append(RunOptions.help(CHOICE_HELP_COLUMN));
        if (!method.citations().isEmpty()) {
            text.append("\nSources\n");
            method.citations().forEach(citation -> text.append(Wrapping.wrap(citation, "  ", "    ")));
        }
        return text.toString();
    }

    private static void examples(StringBuilder text, String heading, Declaration method, List<Example> examples) {
        text.append(examples.isEmpty() ? "" : "\n" + heading + "\n");
        for (Example example : examples) {
            text.append(Wrapping.wrap(example.description() + ":", "  ", "  "));
            text.append("    samplesize " + method.name() + " " + example.commandLine() + "\n");
        }
    }

    private static void essentials(StringBuilder text, List<Parameter<?>> parameters) {
        text.append("\nMain options (all are explained below)\n");
        for (Parameter<?> parameter : parameters) {
            text.append(Wrapping.entry(
                    "  " + parameter.option() + " " + parameter.type().placeholder(),
                    MAIN_COLUMN,
                    parameter.label()
                            + parameter
                                    .defaultText()
                                    .map(value -> " (default " + value + ")")
                                    .orElse("")));
        }
    }

    /** Adds the options under one heading, with the advanced ones last. */
    private static void options(
            StringBuilder text, String heading, Signature signature, List<Parameter<?>> parameters) {
        text.append("\n" + heading + "\n");
        for (Parameter<?> parameter : parameters.stream()
                .sorted(Comparator.comparing(Parameter::isAdvanced))
                .toList()) {
            text.append("  " + parameter.option() + " " + parameter.type().placeholder());
            text.append(parameter
                    .defaultText()
                    .map(value -> "   (default " + value + ")\n")
                    .orElse("\n"));
            List<String> sentences = new ArrayList<>(List.of(parameter.label() + ".", parameter.help()));
            if (!(parameter.type() instanceof ChoiceType<?>)) {
                sentences.add("Give " + parameter.type().describe() + ".");
            }
            sentences.addAll(signature.explain(parameter));
            text.append(Wrapping.wrap(String.join(" ", sentences), INDENT, INDENT));
            if (parameter.type() instanceof ChoiceType<?> type) {
                for (Choice choice : type.choices()) {
                    text.append(Wrapping.entry(INDENT + "  " + choice.word(), CHOICE_HELP_COLUMN, choice.help()));
                }
            }
        }
    }
}
