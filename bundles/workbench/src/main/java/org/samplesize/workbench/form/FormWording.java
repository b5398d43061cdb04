package org.samplesize.workbench.form;

import static org.samplesize.core.scenario.OptionLabels.choices;
import static org.samplesize.core.scenario.OptionLabels.quoted;
import static org.samplesize.core.scenario.OptionLabels.title;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.core.scenario.OptionLabels;

/** Rewords texts for a form, which shows labels and titles where the command line has options, words and commands. */
public record FormWording(Form form, MethodCatalog catalog) {

    /** A word with hyphens that is no part of an option, a path or a quotation. */
    private static final Pattern HYPHENATED =
            Pattern.compile("(?<![\\w'\"/\\\\.:-])([a-z]++(?:-[a-z]++)++)(?![\\w/\\\\-]|\\.\\w)");

    /** A plain word where advice would name a command. Elsewhere, "matched" or "trend" is just a word. */
    private static final Pattern ADVISED = Pattern.compile(
            "(?<=[Uu]se |it with |that with |instead, with |, or |the method )([a-z]++)(?=[.,;:]| --| for | with |$)");

    /** An input as it was typed, with its label: "odds ratio 2". */
    static String setting(Form form, Parameter<?> parameter) {
        return DisplayText.inSentence(parameter.label()) + " " + title(parameter, form.text(parameter));
    }

    public String of(String text) {
        String plain = text;
        for (Parameter<?> parameter : form.signature().parameters()) {
            plain = plain.replace(parameter.option() + " (" + parameter.label() + ")", parameter.option());
            if (parameter.type() instanceof TwoByTwoType table) {
                plain = plain.replace(table.describe(), "a number in each cell");
            }
        }
        return new OptionLabels(this::parameter).in(withMethodTitles(ADVISED, withMethodTitles(HYPHENATED, plain)));
    }

    /** A sentence that lists the values in use that are still the example's, or empty text if there is none. */
    public String examples() {
        List<String> settings = form.inUse().stream()
                .sorted(Comparator.comparing(Parameter::heading))
                .filter(parameter -> !form.exampleValues(parameter).isEmpty())
                .map(parameter -> DisplayText.inSentence(parameter.label())
                        + (parameter.type() instanceof DataType
                                ? ""
                                : " " + String.join(", ", form.exampleValues(parameter))))
                .toList();
        return settings.isEmpty() ? "" : "Still the example\u2019s, not yours: " + String.join("; ", settings) + ".";
    }

    /** Why the result may not be fit for a protocol, though it is right for its inputs; or empty text. */
    public String doubts(Optional<CarriedResult.Stale> stale) {
        return (examples() + " " + stale.map(CarriedResult.Stale::message).orElse("")).strip();
    }

    /** A headline for these problems. It asks for the fields if all that is wrong is that they are empty. */
    public String headline(List<Problem> problems) {
        List<String> empty = problems.stream()
                .flatMap(problem -> standIn(problem).or(() -> form.signature().parameter(problem.parameter())).stream())
                .filter(field -> form.applicable().contains(field.name())
                        && form.textOrDefault(field).isEmpty())
                .map(field -> quoted(field.label()))
                .toList();
        return empty.size() == problems.size() ? "Fill in " + Prose.all(empty) : "Check the inputs";
    }

    public String of(List<Problem> problems) {
        return problems.stream()
                .map(problem -> standIn(problem)
                        .map(field -> field.option() + " is required.")
                        .orElse(message(problem)))
                .map(this::of)
                .collect(Collectors.joining("\n"));
    }

    /**
     * What is wrong with a field, as it reads beneath it. That includes problems with any alternative that the field stands
     * in for.
     */
    public String at(Parameter<?> parameter, List<Problem> problems) {
        List<String> names =
                form.rivals(parameter).stream().map(Parameter::name).toList();
        return problems.stream()
                .filter(problem -> names.contains(problem.parameter()))
                .map(problem -> standIn(problem).isPresent()
                        ? "Required."
                        : Prose.capitalised(of(message(problem)
                                .replaceFirst("^--" + Pattern.quote(problem.parameter()) + "(: | \\(.*?\\) is )", ""))))
                .collect(Collectors.joining(" "));
    }

    /** The parameter's help, followed for a choice by the meaning of the present one. */
    public String help(Parameter<?> parameter) {
        String meaning = choices(parameter).stream()
                .filter(choice -> choice.word().equals(form.textOrDefault(parameter)))
                .map(choice -> " Here: " + choice.help() + ".")
                .collect(Collectors.joining());
        String needs = form.awaited(parameter)
                .map(other -> " It goes with " + other.option() + ".")
                .orElse("");
        return of(parameter.help() + meaning + needs);
    }

    /** All that the method declares of the parameter: its help, each of its choices, and its rules. */
    public String explanation(Parameter<?> parameter) {
        List<String> sentences = new ArrayList<>(List.of(parameter.label() + ".", parameter.help()));
        choices(parameter)
                .forEach(choice -> sentences.add(title(parameter, choice.word()) + ": " + choice.help() + "."));
        sentences.addAll(form.signature().explain(parameter));
        return of(String.join(" ", sentences));
    }

    /** The problem's message, without the conditions under which a field is required: on a form, they are plain to see. */
    private static String message(Problem problem) {
        return problem.message().replaceFirst(" is required when .*?\\. Give ", " is required. Give ");
    }

    /** The form's parameter of this name, or else another method's, as advice may name. */
    private Optional<Parameter<?>> parameter(String name) {
        return form.signature()
                .parameter(name)
                .or(() -> catalog.methods().stream()
                        .<Parameter<?>>flatMap(method -> method.declaration().signature().parameter(name).stream())
                        .findFirst());
    }

    private String withMethodTitles(Pattern name, String text) {
        return name.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(catalog.find(found.group(1))
                        .map(method -> quoted(method.declaration().title()))
                        .orElse(found.group(1))));
    }

    /** The empty field that was picked in place of the input with the problem. */
    private Optional<Parameter<?>> standIn(Problem problem) {
        return form.signature().parameters().stream()
                .filter(field -> form.applicable().contains(field.name())
                        && !form.isFilled(field)
                        && !field.name().equals(problem.parameter()))
                .filter(field -> form.rivals(field).stream()
                        .anyMatch(rival -> rival.name().equals(problem.parameter())))
                .findFirst();
    }
}
