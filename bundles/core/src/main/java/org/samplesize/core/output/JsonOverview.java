package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Table;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/** What a reader is shown of all a calculation's scenarios together, for a program that does its own printing and drawing. */
record JsonOverview(JsonGenerator json) {
    void write(Sheet sheet, boolean withCharts) throws IOException {
        json.writeStartObject();
        json.writeStringField("headline", sheet.headline());
        JsonDeclarations.texts(json, "varied", sheet.varied());
        JsonDeclarations.texts(
                json,
                "main",
                GridTable.of(sheet).columns().stream()
                        .skip(sheet.varied().size())
                        .map(Table.Column::key)
                        .toList());
        List<Note> remarks = sheet.remarks();
        JsonDeclarations.texts(
                json,
                "warnings",
                remarks.stream().filter(Note::warning).map(Note::text).toList());
        JsonDeclarations.texts(
                json,
                "notes",
                Stream.concat(
                                remarks.stream().filter(note -> !note.warning()).map(Note::text),
                                sheet.whatIf().map(WhatIf::note).stream())
                        .toList());
        json.writeStringField("paragraph", sheet.paragraph());
        if (withCharts) {
            json.writeArrayFieldStart("charts");
            for (Chart chart : sheet.charts()) {
                chart(chart);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void chart(Chart chart) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", chart.title());
        if (chart instanceof Chart.Lines lines) {
            lines(lines.curve());
        } else if (chart instanceof Chart.Bars bars) {
            bars(bars);
        }
        json.writeEndObject();
    }

    private void lines(Curve curve) throws IOException {
        axis("x", curve.x());
        axis("y", curve.y());
        new JsonScenarios(json).series(curve);
        number("target", curve.target());
        if (curve.answer().isPresent()) {
            Curve.Point answer = curve.answer().get();
            json.writeFieldName("answer");
            json.writeArray(new double[] {answer.x(), answer.y()}, 0, 2);
        }
    }

    private void bars(Chart.Bars chart) throws IOException {
        axis("x", Curve.Axis.linear(chart.axis()));
        json.writeNumberField("planned", chart.planned());
        json.writeArrayFieldStart("bars");
        for (Chart.Bar bar : chart.bars()) {
            json.writeStartObject();
            json.writeStringField("label", bar.label());
            number("lower", bar.lower());
            number("higher", bar.higher());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void axis(String key, Curve.Axis axis) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("label", axis.label());
        json.writeBooleanField("logarithmic", axis.logarithmic());
        json.writeBooleanField("probability", axis.isProbability());
        json.writeEndObject();
    }

    /** A number that does not exist is left out. */
    private void number(String key, OptionalDouble number) throws IOException {
        if (number.isPresent()) {
            json.writeNumberField(key, number.getAsDouble());
        }
    }
}
