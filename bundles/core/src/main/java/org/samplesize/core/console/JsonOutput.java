package org.samplesize.core.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.InstalledMethod;

/** A result for programs, with unrounded numbers. */
final class JsonOutput {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final JsonGenerator json;

    private JsonOutput(JsonGenerator json) {
        this.json = json;
    }

    static String of(InstalledMethod method, Inputs inputs, Result result, boolean curves) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text).useDefaultPrettyPrinter()) {
            new JsonOutput(json).calculation(method, inputs, result, curves);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void calculation(InstalledMethod method, Inputs inputs, Result result, boolean curves) throws IOException {
        json.writeStartObject();
        json.writeStringField("method", method.name());
        json.writeStringField("version", method.version());
        json.writeObjectFieldStart("inputs");
        for (Input<?> input : inputs.all()) {
            field(input.parameter().name(), input.data());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("results");
        for (Quantity quantity : result.quantities()) {
            field(quantity.key(), quantity.value());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("tables");
        for (Table table : result.tables()) {
            table(table);
        }
        json.writeEndObject();
        if (curves) {
            json.writeObjectFieldStart("curves");
            for (Curve curve : result.curves()) {
                curve(curve);
            }
            json.writeEndObject();
        }
        json.writeArrayFieldStart("notes");
        for (Note note : result.notes()) {
            json.writeString((note.warning() ? "Warning: " : "") + note.text());
        }
        json.writeEndArray();
        json.writeStringField("statement", result.statement());
        json.writeEndObject();
    }

    private void table(Table table) throws IOException {
        json.writeArrayFieldStart(table.key());
        for (List<Value> row : table.rows()) {
            json.writeStartObject();
            for (int column = 0; column < row.size(); column++) {
                field(table.columns().get(column).key(), row.get(column));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void curve(Curve curve) throws IOException {
        json.writeObjectFieldStart(curve.key());
        json.writeStringField("title", curve.title());
        json.writeStringField("x", curve.x().label());
        json.writeStringField("y", curve.y().label());
        json.writeArrayFieldStart("series");
        for (Curve.Series series : curve.series()) {
            json.writeStartObject();
            json.writeStringField("label", series.label());
            json.writeArrayFieldStart("points");
            for (Curve.Point point : series.points()) {
                json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void field(String name, Value value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void value(Value value) throws IOException {
        if (value instanceof Value.Text text) {
            json.writeString(text.text());
        } else if (value instanceof Value.Sequence sequence) {
            json.writeStartArray();
            for (Value item : sequence.items()) {
                value(item);
            }
            json.writeEndArray();
        } else {
            json.writeRawValue(value.exact());
        }
    }
}
