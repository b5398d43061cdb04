package org.samplesize.core.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.Example;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/**
 * A calculation whose answer is known from outside the method. A bundle carries a method's cases in its resource
 * {@code reference/NAME.tsv}, with the four columns command, expect, published and source.
 *
 * @param expectations each {@code KEY=VALUE} or {@code KEY=VALUE~TOLERANCE} (absolute, or with %) for a value of the
 *     result, {@code exit=N} for the exit status, or {@code says=WORD} for a word of the messages
 * @param published the figure in the method's paper, if it has one
 */
public record ReferenceCase(Example example, List<String> expectations, String published, String source) {
    /** One expectation beside what was found. */
    public record Finding(String key, String expected, String found, boolean holds) {}

    public ReferenceCase {
        expectations = List.copyOf(expectations);
    }

    /** The method's reference cases, or none if its bundle has no such resource. */
    public static List<ReferenceCase> of(InstalledMethod method) {
        String name = "reference/" + method.name() + ".tsv";
        try (InputStream file = method.resource(name).orElse(InputStream.nullInputStream())) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .map(line -> parse(line, method.name()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceCase parse(String line, String method) {
        String[] columns = line.split("\t", -1);
        if (columns.length != 4 || !columns[0].startsWith(method + " ") || !columns[1].matches("(\\S+=\\S+ *)+")) {
            throw new IllegalArgumentException("A reference case of " + method + " needs its command, expectations,"
                    + " published figure and source, separated by tabs: " + line);
        }
        return new ReferenceCase(
                Example.of(columns[3], columns[0].substring(method.length())),
                List.of(columns[1].split(" +")),
                columns[2],
                columns[3]);
    }

    /**
     * Compares the outcome with each expectation. If the exit status is unexpected, that is the only finding, since no
     * value can be compared.
     */
    public List<Finding> compare(Outcome outcome) {
        String status = expectations.stream()
                .filter(item -> item.startsWith("exit="))
                .findFirst()
                .orElse("exit=0");
        if (!status.equals("exit=" + outcome.status().code())) {
            String found = outcome.status().code() + " (" + outcome.message() + ")";
            return List.of(new Finding("exit", status.substring("exit=".length()), found, /* holds= */ false));
        }
        return expectations.stream()
                .map(item -> item.split("=", 2))
                .map(item -> finding(item[0], item[1], outcome))
                .toList();
    }

    private static Finding finding(String key, String expected, Outcome outcome) {
        Optional<Result> result =
                outcome instanceof Outcome.Answered answered ? Optional.of(answered.result()) : Optional.empty();
        if (key.equals("exit")) {
            return new Finding(key, expected, expected, /* holds= */ true);
        } else if (key.equals("says")) {
            String said = result.map(any -> any.notes().stream().map(Note::text).collect(Collectors.joining(" ")))
                    .orElse(outcome.message());
            boolean holds = said.toLowerCase(Locale.ROOT).contains(expected.toLowerCase(Locale.ROOT));
            return new Finding(key, expected, holds ? expected : said, holds);
        }
        String found = result.flatMap(any -> any.value(key)).map(Value::exact).orElse("missing");
        String[] valueAndTolerance = expected.split("~", 2);
        String[] wanted = valueAndTolerance[0].split(",", -1);
        String[] parts = found.split(",", -1);
        String tolerance = valueAndTolerance.length == 2 ? valueAndTolerance[1] : "0";
        boolean holds = parts.length == wanted.length
                && IntStream.range(0, parts.length).allMatch(i -> agrees(parts[i], wanted[i], tolerance));
        return new Finding(key, expected, found, holds);
    }

    private static boolean agrees(String found, String wanted, String tolerance) {
        try {
            double target = Double.parseDouble(wanted);
            double slack = tolerance.endsWith("%")
                    ? Math.abs(target) * Double.parseDouble(tolerance.replace("%", "")) / 100
                    : Double.parseDouble(tolerance);
            return Math.abs(Double.parseDouble(found) - target) <= slack;
        } catch (NumberFormatException e) {
            return found.equals(wanted);
        }
    }
}
