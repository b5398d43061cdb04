package org.samplesize.core.scenario;

import java.io.File;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.samplesize.api.Example;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.InstalledMethod;

/**
 * A method with its options as the user gave them. An option with several values, or a range, makes a grid.
 *
 * @param name the user's name for it; may be empty
 */
public record Calculation(
        String name,
        InstalledMethod method,
        Map<String, List<String>> options,
        Combining combining,
        Presentation presentation) {
    private static final Pattern PLAIN = Pattern.compile("[\\w.,:%/+=@-]+");

    private static final Pattern SPECIAL_IN_QUOTES = Pattern.compile("[$`\"!\\\\]");
    private static final Pattern PERCENTAGE = Pattern.compile("(?<![\\w.])(\\d*\\.?\\d+(?:[eE]-?\\d{1,2})?)\\s*%");

    public Calculation {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        options.forEach((option, values) -> copy.put(option, List.copyOf(values)));
        options = Collections.unmodifiableMap(copy);
    }

    /** A calculation of every combination, which is shown in the usual way. */
    public Calculation(String name, InstalledMethod method, Map<String, List<String>> options) {
        this(name, method, options, Combining.ALL, Presentation.USUAL);
    }

    public static Calculation of(InstalledMethod method, Example example) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        example.options().forEach((option, value) -> options.put(option, List.of(value)));
        return new Calculation("", method, options);
    }

    /** The user's name for it, or else the method's title. */
    public String title() {
        return name.isBlank() ? method.declaration().title() : name;
    }

    /** The command that makes this calculation. It is quoted alike for a Unix shell and for cmd, wherever one way suits both. */
    public String commandLine() {
        return commandLine(File.separatorChar == '\\');
    }

    String commandLine(boolean forWindows) {
        StringBuilder line = new StringBuilder("samplesize " + method.name());
        options.forEach((option, values) -> values.forEach(
                value -> line.append(" --" + option + " " + quote(withFractions(option, value), forWindows))));
        return line.toString();
    }

    /** The value with its percentages written as fractions, since a Windows batch file would drop a percent sign. */
    private String withFractions(String option, String value) {
        boolean isNumbers = method.declaration()
                .signature()
                .parameter(option)
                .map(Parameter::type)
                .filter(type -> Range.suits(type) || type instanceof NumbersType)
                .isPresent();
        return isNumbers
                ? PERCENTAGE
                        .matcher(value)
                        .replaceAll(found -> new BigDecimal(found.group(1))
                                .movePointLeft(2)
                                .stripTrailingZeros()
                                .toPlainString())
                : value;
    }

    private static String quote(String word, boolean forWindows) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        } else if (forWindows) {
            // Before a quote, Java's launcher takes backslashes in pairs.
            return '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"';
        }
        return SPECIAL_IN_QUOTES.matcher(word).find() ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
    }
}
