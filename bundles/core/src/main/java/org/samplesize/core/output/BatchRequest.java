package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.OptionValues;
import org.samplesize.core.scenario.WhatIf;

/**
 * One line of a batch: a method and its inputs, with values as in a study file.
 *
 * @param overview whether to answer with a {@link JsonOverview}
 * @param folder where the files with relative names are
 * @param output the file to which a report is also to be written
 */
record BatchRequest(
        String method,
        String name,
        Map<String, Object> inputs,
        boolean curves,
        Optional<Double> whatIf,
        boolean overview,
        Path folder,
        Optional<Path> output) {
    private static final String FORM =
            " Write a line as {\"method\": \"unmatched\", \"inputs\": {\"exposure\": 0.3, \"odds-ratio\": 2}}.";
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Throws a {@link UsageException} that says what is wrong with the line. */
    static BatchRequest parse(String line) {
        try (JsonParser json = JSON.createParser(line)) {
            json.nextToken();
            BatchRequest request = of(fields(json));
            if (json.nextToken() != null) {
                throw new UsageException("Something follows the request. Give each request a line of its own.");
            }
            return request;
        } catch (JsonProcessingException e) {
            throw new UsageException("The line is not JSON: "
                    + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at.*", "") + "."
                    + FORM);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The request as a calculation of this method.
     *
     * @throws InvalidInputException for a value that does not fit its option
     */
    Calculation calculation(InstalledMethod installed, DataFiles files) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        inputs.forEach((option, value) -> {
            // An unknown option is kept, so that the method's check can name the right one.
            ValueType<?> type = installed
                    .declaration()
                    .signature()
                    .parameter(option)
                    .<ValueType<?>>map(Parameter::type)
                    .orElse(TextType.NAME);
            try {
                options.put(
                        option,
                        OptionValues.read(
                                value, type, text -> OptionValues.isInData(text, installed, files, this::fileNames)));
            } catch (BadValueException e) {
                throw new InvalidInputException(List.of(new Problem(option, "--" + option + ": " + e.getMessage())));
            }
        });
        // With an overview, the name only lets the caller match the answer to its request. It is sent back beside the
        // overview, and must not become the report's title.
        return new Calculation(overview ? "" : name, installed, options);
    }

    private List<String> fileNames(String option) {
        return Optional.ofNullable(inputs.get(option))
                .map(value -> OptionValues.read(value, DataType.FILE, text -> false))
                .orElse(List.of());
    }

    private static BatchRequest of(Map<String, Object> fields) {
        Path folder = WholeFile.path(
                take(fields, "folder", String.class, "a folder's name").orElse(""));
        BatchRequest request = new BatchRequest(
                take(fields, "method", String.class, "a method's name")
                        .orElseThrow(() -> new UsageException("The request names no method." + FORM)),
                take(fields, "name", String.class, "a text").orElse(""),
                take(fields, "inputs", Fields.class, "an object")
                        .map(Fields::values)
                        .orElse(Map.of()),
                take(fields, "curves", Boolean.class, "true or false").orElse(false),
                take(fields, "what-if", Boolean.class, "true or false").orElse(false)
                        ? Optional.of(WhatIf.USUAL_FACTOR)
                        : Optional.empty(),
                take(fields, "overview", Boolean.class, "true or false").orElse(false),
                folder,
                take(fields, "output", String.class, "a file's name")
                        .map(WholeFile::path)
                        .map(folder::resolve));
        if (!fields.isEmpty()) {
            throw new UsageException("A request has no key \""
                    + fields.keySet().iterator().next()
                    + "\". Its keys are method, inputs, name, curves, what-if, overview, folder and output." + FORM);
        }
        return request;
    }

    private static <T> Optional<T> take(Map<String, Object> fields, String key, Class<T> kind, String wanted) {
        Object value = fields.remove(key);
        if (value != null && !kind.isInstance(value)) {
            throw new UsageException("\"" + key + "\" must be " + wanted + "." + FORM);
        }
        return Optional.ofNullable(kind.cast(value));
    }

    /** A JSON object. */
    private record Fields(Map<String, Object> values) {}

    /** Reads an object's fields. One whose value is null is left out, like an option that is not given. */
    private static Map<String, Object> fields(JsonParser json) throws IOException {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            throw new UsageException("The line is not a JSON object." + FORM);
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(key, value(json));
            }
        }
        return fields;
    }

    private static Object value(JsonParser json) throws IOException {
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return switch (json.currentToken()) {
            case START_OBJECT -> new Fields(fields(json));
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> throw new UsageException("A list holds a null. Give each of its values.");
            default -> json.getText();
        };
    }
}
