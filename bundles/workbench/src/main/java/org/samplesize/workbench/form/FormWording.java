package org.samplesize.workbench.form;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.result.Prose;

/** Rewords messages for a form, which shows each input's label and not its option. */
public record FormWording(Form form) {
    private static final Pattern OPTION = Pattern.compile("--([a-z][a-z0-9-]*[a-z0-9])");

    public String of(String text) {
        String plain = text;
        for (Parameter<?> parameter : form.signature().parameters()) {
            plain = plain.replace(parameter.option() + " (" + parameter.label() + ")", parameter.option());
            if (parameter.type() instanceof TwoByTwoType table) {
                plain = plain.replace(table.describe(), "a number in each cell");
            }
        }
        return OPTION.matcher(plain)
                .replaceAll(option -> Matcher.quoteReplacement(form.signature()
                        .parameter(option.group(1))
                        .map(parameter -> "\u201C" + parameter.label() + "\u201D")
                        .orElse(option.group())));
    }

    public String of(List<Problem> problems) {
        return problems.stream()
                .map(problem -> standIn(problem)
                        .map(field -> field.option() + " is required.")
                        .orElse(problem.message()))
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
                        : Prose.capitalised(of(problem.message()
                                .replaceFirst("^--" + Pattern.quote(problem.parameter()) + "(: | \\(.*?\\) is )", ""))))
                .collect(Collectors.joining(" "));
    }

    /** The parameter's help, followed for a choice by the meaning of the present one. */
    public String help(Parameter<?> parameter) {
        String word = form.isFilled(parameter)
                ? form.text(parameter)
                : parameter.defaultText().orElse("");
        List<? extends Choice> choices = parameter.type() instanceof ChoiceType<?> type ? type.choices() : List.of();
        return of(parameter.help()
                + choices.stream()
                        .filter(choice -> choice.word().equals(word))
                        .map(choice -> " Here: " + choice.help() + ".")
                        .collect(Collectors.joining()));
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
