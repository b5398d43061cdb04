package org.samplesize.core.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.DisplayText;

/** A method's help, made from its declaration: one screen for a start, or the whole reference. */
final class MethodHelp {
    private static final String INDENT = "      ";
    private static final int CHOICE_HELP_COLUMN = 26;
    private static final int MAIN_COLUMN = 28;
    private static final int SCREEN_LINES = 45;
    private static final int MOST_EXAMPLES = 3;
    private static final int MOST_RELATED = 4;

    private MethodHelp() {}

    /** The question, the main options, the related methods, and as many examples as then fit on one screen. */
    static String brief(Declaration method, MethodCatalog catalog) {
        String head = opening(method) + essentials(method.essentials()) + "\nExamples\n";
        String foot = related(method, catalog) + "\nFor every option, more examples and the sources: help "
                + method.name() + " --all\n";
        StringBuilder examples =
                new StringBuilder(example(method, method.examples().get(0)));
        for (Example further : method.examples()
                .subList(1, Math.min(MOST_EXAMPLES, method.examples().size()))) {
            if ((head + examples + example(method, further) + foot).lines().count() <= SCREEN_LINES) {
                examples.append(example(method, further));
            }
        }
        return head + examples + foot;
    }

    static String whole(Declaration method) {
        StringBuilder text = new StringBuilder(opening(method) + "\nExamples\n");
        method.examples().forEach(example -> text.append(example(method, example)));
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

    /** The example's command is not wrapped, so that it can be copied and run. */
    static String example(Declaration method, Example example) {
        return Wrapping.wrap(example.description() + ":", "  ", "  ") + "    samplesize " + method.name() + " "
                + example.commandLine() + "\n";
    }

    private static String opening(Declaration method) {
        return Wrapping.wrap(method.name() + ": " + method.title(), "", "  ")
                + Wrapping.wrap(method.question(), "", "");
    }

    private static String essentials(List<Parameter<?>> parameters) {
        StringBuilder text = new StringBuilder("\nMain options\n");
        for (Parameter<?> parameter : parameters) {
            text.append(Wrapping.entry(
                    "  " + parameter.option() + " " + parameter.type().placeholder(), MAIN_COLUMN, meaning(parameter)));
        }
        return text.toString();
    }

    /** The first sentence of an option's help, with any choices and the default. */
    private static String meaning(Parameter<?> parameter) {
        List<Sentence> help = Sentence.plain(parameter.help());
        return (help.isEmpty() ? parameter.label() + "." : help.get(0).text())
                + (parameter.type() instanceof ChoiceType<?> type ? " Give " + Prose.either(type.words()) + "." : "")
                + parameter
                        .defaultText()
                        .map(value -> " Default: " + value + ".")
                        .orElse("");
    }

    private static String related(Declaration method, MethodCatalog catalog) {
        String entries = method.related().stream()
                .flatMap(name -> catalog.find(name).stream())
                .limit(MOST_RELATED)
                .map(other -> Wrapping.entry(
                        "  " + other.name(), MAIN_COLUMN, other.declaration().title()))
                .collect(Collectors.joining());
        return entries.isEmpty() ? "" : "\nRelated methods\n" + entries;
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
