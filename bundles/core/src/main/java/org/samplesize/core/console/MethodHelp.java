package org.samplesize.core.console;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.reporting.Wrapping;

/** A method's help page, made from its declaration. */
final class MethodHelp {
    private static final String INDENT = "      ";
    private static final int CHOICE_HELP_COLUMN = 26;

    private MethodHelp() {}

    static String of(Declaration method) {
        StringBuilder text = new StringBuilder(Wrapping.wrap(method.name() + ": " + method.question(), "", "  "));
        if (!method.description().isEmpty()) {
            text.append('\n').append(Wrapping.wrap(method.description(), "", ""));
        }
        text.append("\nExamples\n");
        for (Example example : method.examples()) {
            text.append(Wrapping.wrap(example.description() + ":", "  ", "  "));
            text.append("    samplesize " + method.name() + " " + example.commandLine() + "\n");
        }
        options(text, "Options", method.signature(), false);
        options(text, "Further options", method.signature(), true);
        text.append("\nOptions of every method\n").append(RunOptions.help(CHOICE_HELP_COLUMN));
        if (!method.citations().isEmpty()) {
            text.append("\nSources\n");
            method.citations().forEach(citation -> text.append(Wrapping.wrap(citation, "  ", "    ")));
        }
        return text.toString();
    }

    private static void options(StringBuilder text, String heading, Signature signature, boolean advanced) {
        List<Parameter<?>> parameters = signature.parameters().stream()
                .filter(parameter -> parameter.isAdvanced() == advanced)
                .toList();
        text.append(parameters.isEmpty() ? "" : "\n" + heading + "\n");
        for (Parameter<?> parameter : parameters) {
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
