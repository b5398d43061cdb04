package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/** Writes scenarios as JSON objects, with unrounded numbers. */
final class JsonScenarios {
    private final JsonGenerator json;

    JsonScenarios(JsonGenerator json) {
        this.json = json;
    }

    /** A scenario without an answer has empty results, and its reason among the notes. */
    void write(Sheet sheet, Scenario scenario, boolean curves) throws IOException {
        Calculation calculation = sheet.calculation();
        Optional<Result> result = scenario.result();
        json.writeStartObject();
        if (!calculation.name().isEmpty()) {
            json.writeStringField("name", calculation.name());
        }
        json.writeStringField("method", calculation.method().name());
        json.writeStringField("version", calculation.method().version());
        json.writeObjectFieldStart("inputs");
        for (Input<?> input : scenario.inputs().all()) {
            field(input.parameter().name(), input.data());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("results");
        for (Quantity quantity : result.map(Result::quantities).orElse(List.of())) {
            field(quantity.key(), quantity.value());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("tables");
        for (Table table : result.map(Result::tables).orElse(List.of())) {
            table(table);
        }
        if (sheet.whatIf().isPresent()) {
            table(sheet.whatIf().get().table());
        }
        json.writeEndObject();
        if (curves) {
            json.writeObjectFieldStart("curves");
            for (Curve curve : result.map(Result::curves).orElse(List.of())) {
                curve(curve);
            }
            json.writeEndObject();
        }
        json.writeArrayFieldStart("notes");
        for (String note : scenario.notes()) {
            json.writeString(note);
        }
        for (Note omission : sheet.omissions()) {
            json.writeString(omission.text());
        }
        if (sheet.whatIf().isPresent()) {
            json.writeString(sheet.whatIf().get().note());
        }
        json.writeEndArray();
        json.writeStringField("statement", result.map(Result::statement).orElse(""));
        json.writeStringField("status", scenario.status());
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
        series(curve);
        json.writeEndObject();
    }

    /** Writes the field that holds a curve's lines. */
    void series(Curve curve) throws IOException {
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
