package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.DisplayText;

/** Rewords texts for a form, which shows labels and titles where the command line has options, words and commands. */
public record FormWording(Form form, MethodCatalog catalog) {
    private static final Pattern OPTION = Pattern.compile("--([a-z][a-z0-9-]*[a-z0-9])");

    /** A word with hyphens that is no part of an option, a path or a quotation. */
    private static final Pattern HYPHENATED =
            Pattern.compile("(?<![\\w'\"/\\\\.:-])([a-z]++(?:-[a-z]++)++)(?![\\w/\\\\-]|\\.\\w)");

    /** A plain word where advice would name a command. Elsewhere, "matched" or "trend" is just a word. */
    private static final Pattern ADVISED = Pattern.compile(
            "(?<=[Uu]se |it with |that with |instead, with |, or |the method )([a-z]++)(?=[.,;:]| --| for | with |$)");

    public static String quoted(String text) {
        return "\u201C" + text + "\u201D";
    }

    /** The title of the parameter's choice that has this word. Any other text comes back as it is. */
    public static String title(Parameter<?> parameter, String word) {
        return choices(parameter).stream()
                .filter(choice -> choice.word().equalsIgnoreCase(word))
                .findFirst()
                .map(choice -> Prose.capitalised(choice.label()))
                .orElse(word);
    }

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
        plain = withMethodTitles(ADVISED, withMethodTitles(HYPHENATED, plain));
        for (String option : OPTION.matcher(plain)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList()) {
            Optional<Parameter<?>> parameter = parameter(option);
            if (parameter.isPresent()) {
                plain = withChoiceTitles(parameter.get(), plain);
            }
        }
        return OPTION.matcher(plain)
                .replaceAll(option -> Matcher.quoteReplacement(
                        quoted(parameter(option.group(1)).map(Parameter::label).orElse(option.group(1)))));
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

    private static List<? extends Choice> choices(Parameter<?> parameter) {
        return parameter.type() instanceof ChoiceType<?> type ? type.choices() : List.of();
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

    /** Puts titles for the words of choices that follow their option, as in "--scale log" or "--criterion is alc or acc". */
    private static String withChoiceTitles(Parameter<?> parameter, String text) {
        if (choices(parameter).isEmpty()) {
            return text;
        }
        String word = choices(parameter).stream()
                .map(choice -> Pattern.quote(choice.word()))
                .collect(Collectors.joining("|", "(?:", ")(?![\\w-])"));
        Pattern setting =
                Pattern.compile(parameter.option() + "( is(?: not)?)? (" + word + "(?:(?:, | or )" + word + ")*)");
        String reworded = setting.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(parameter.option()
                        + Objects.requireNonNullElse(found.group(1), " set to") + " "
                        + Prose.either(Arrays.stream(found.group(2).split(", | or ", -1))
                                .map(each -> quoted(title(parameter, each)))
                                .toList())));
        String setTo = parameter.option() + " set to";
        return reworded.replace("Use " + setTo, "Set " + parameter.option() + " to")
                .replace("use " + setTo, "set " + parameter.option() + " to");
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
