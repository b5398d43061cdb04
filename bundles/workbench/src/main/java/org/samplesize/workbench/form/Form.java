package org.samplesize.workbench.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.samplesize.api.Example;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Range;

/** What the user has typed for one calculation. A field that does not apply keeps its text, but is left out. */
public final class Form {
    private static final int MOST_PARTS_EXPANDED = 1000;

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private InstalledMethod method;
    private String name;

    public Form(Calculation calculation) {
        method = calculation.method();
        name = calculation.name();
        values.putAll(calculation.options());
    }

    public InstalledMethod method() {
        return method;
    }

    public List<Parameter<?>> parameters() {
        return method.declaration().signature().parameters();
    }

    public String name() {
        return name;
    }

    public void rename(String newName) {
        name = newName.strip();
    }

    /** Follows a plugin that was replaced. */
    public void rebind(InstalledMethod replacement) {
        method = replacement;
    }

    public void fillFrom(Example example) {
        values.clear();
        values.putAll(Calculation.of(method, example).options());
    }

    /** Several values, which make a grid, are joined by semicolons. */
    public String text(Parameter<?> parameter) {
        return String.join("; ", values.getOrDefault(parameter.name(), List.of()));
    }

    /** Blank text leaves the parameter out. In a list or a table, any part may be a range. */
    public void type(Parameter<?> parameter, String text) {
        ValueType<?> type = parameter.type();
        boolean verbatim = type instanceof DataType || type instanceof TextType || type instanceof TextsType;
        List<String> typed = (verbatim ? Stream.of(text) : Arrays.stream(text.split(";", -1)))
                .map(String::strip)
                .filter(value -> !value.replace(",", "").isBlank())
                .flatMap(value -> verbatim || Range.suits(type) ? Stream.of(value) : expandParts(value).stream())
                .toList();
        if (typed.isEmpty()) {
            values.remove(parameter.name());
        } else {
            values.put(parameter.name(), typed);
        }
    }

    /** A range of up to five values around the field's number, as far as its bounds allow. */
    public Optional<String> rangeAround(Parameter<?> parameter) {
        String text = text(parameter).isEmpty() ? parameter.defaultText().orElse("") : text(parameter);
        return Ranges.around(text, parameter.type());
    }

    /** The parameters that apply to the current choices. */
    public Set<String> applicable() {
        return new Applicability(method.declaration().signature(), values).names();
    }

    public Calculation calculation() {
        Map<String, List<String>> options = new LinkedHashMap<>(values);
        options.keySet().retainAll(applicable());
        return new Calculation(name, method, options);
    }

    public TwoByTwoType.Headings headings(TwoByTwoType type) {
        Map<String, String> firstValues = new LinkedHashMap<>();
        values.forEach((option, texts) -> texts.stream().findFirst().ifPresent(text -> firstValues.put(option, text)));
        return type.headings(firstValues);
    }

    /** A message or help text with each --option replaced by its label, since the form shows no options. */
    public String inWords(String text) {
        Signature signature = method.declaration().signature();
        String plain = text;
        for (Parameter<?> parameter : parameters()) {
            plain = plain.replace(parameter.option() + " (" + parameter.label() + ")", parameter.option());
            if (parameter.type() instanceof TwoByTwoType table) {
                plain = plain.replace(table.describe(), "a number in each cell");
            }
        }
        return Pattern.compile("--([a-z][a-z0-9-]*[a-z0-9])")
                .matcher(plain)
                .replaceAll(option -> Matcher.quoteReplacement(signature
                        .parameter(option.group(1))
                        .map(parameter -> "\u201C" + parameter.label() + "\u201D")
                        .orElse(option.group())));
    }

    /** A problem as it reads beneath its own field. */
    public String atField(Problem problem) {
        String text = inWords(
                problem.message().replaceFirst("^--" + Pattern.quote(problem.parameter()) + "(: | \\(.*?\\) is )", ""));
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A part that is no valid range stays as typed, and the check then names it. */
    private static List<String> expandParts(String value) {
        List<String> combinations = List.of("");
        for (String part : value.split(",", -1)) {
            List<String> others;
            try {
                others = part.contains(":") ? Range.parse(part).values() : List.of(part.strip());
            } catch (BadValueException e) {
                return List.of(value);
            }
            if (combinations.size() * others.size() > MOST_PARTS_EXPANDED) {
                return List.of(value);
            }
            List<String> choices = others;
            combinations = combinations.stream()
                    .flatMap(start -> choices.stream().map(next -> start + "," + next))
                    .toList();
        }
        return combinations.stream()
                .map(combination -> combination.substring(1))
                .toList();
    }
}
