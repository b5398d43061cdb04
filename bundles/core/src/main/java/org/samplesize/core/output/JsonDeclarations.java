package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.run.InstalledMethod;

/** What is installed, for programs: {@code methods} and {@code help} with {@code --format json}. */
public final class JsonDeclarations {
    private static final ChoiceType<Format> FORMATS = new ChoiceType<>(List.of(Format.TEXT, Format.JSON));

    private JsonDeclarations() {}

    public static boolean isWanted(Arguments arguments) {
        return arguments.take("format", FORMATS).equals(Optional.of(Format.JSON));
    }

    /** Writes an array with an object for each method, without its options. */
    public static void list(List<InstalledMethod> methods, OutputStream out) {
        write(out, json -> objects(json, methods, method -> heading(json, method)));
    }

    public static void explain(InstalledMethod installed, OutputStream out) {
        Declaration method = installed.declaration();
        write(out, json -> {
            json.writeStartObject();
            heading(json, installed);
            json.writeStringField("description", method.description());
            json.writeFieldName("options");
            objects(json, method.signature().parameters(), parameter -> option(json, parameter, method));
            json.writeFieldName("examples");
            objects(json, method.examples(), example -> {
                json.writeStringField("description", example.description());
                json.writeObjectFieldStart("inputs");
                for (Map.Entry<String, String> option : example.options().entrySet()) {
                    json.writeStringField(option.getKey(), option.getValue());
                }
                json.writeEndObject();
            });
            texts(json, "citations", method.citations());
            json.writeEndObject();
        });
    }

    private static void heading(JsonGenerator json, InstalledMethod installed) throws IOException {
        Declaration method = installed.declaration();
        json.writeStringField("name", method.name());
        json.writeStringField("title", method.title());
        json.writeStringField("family", method.family());
        json.writeStringField("question", method.question());
        json.writeStringField("version", installed.version());
    }

    private static void option(JsonGenerator json, Parameter<?> parameter, Declaration method) throws IOException {
        json.writeStringField("name", parameter.name());
        json.writeStringField("label", parameter.label());
        json.writeStringField("group", parameter.heading().text());
        json.writeStringField("help", parameter.help());
        json.writeStringField("accepts", parameter.type().describe());
        json.writeStringField("default", parameter.defaultText().orElse(null));
        texts(json, "choices", parameter.type().words());
        texts(json, "rules", method.signature().explain(parameter));
    }

    /** Writes the fields of one object. */
    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private static <T> void objects(JsonGenerator json, List<T> items, Fields<T> fields) throws IOException {
        json.writeStartArray();
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void write(OutputStream out, JsonFormat.Content content) {
        try {
            WholeFile.stream(open -> JsonFormat.pretty(open, content), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
