package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/** A report for programs: an object for a lone scenario, and otherwise an array of them. */
@Component(service = ReportFormat.class, property = "format=json")
public final class JsonFormat implements ReportFormat.Streaming {
    /** Open arrays are not closed automatically, since a final bracket would make an interrupted run's output look whole. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    /** Writes one JSON value. */
    interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        pretty(out, scenarios(report));
    }

    @Override
    public void write(Iterator<Sheet> parts, boolean listsCurves, OutputStream out) throws IOException {
        pretty(out, scenarios(parts, listsCurves, /* asArray= */ true));
    }

    static void pretty(OutputStream out, Content content) throws IOException {
        write(JSON.createGenerator(out).useDefaultPrettyPrinter(), content);
    }

    static byte[] line(Report report) throws IOException {
        return line(scenarios(report));
    }

    /** The line for a request that asked for an overview: an object with its name, the overview, and the array of scenarios. */
    static byte[] lineWithOverview(String name, Report report) throws IOException {
        return line(json -> {
            json.writeStartObject();
            json.writeStringField("name", name);
            json.writeFieldName("overview");
            new JsonOverview(json).write(report.sheets().get(0), report.listsCurves());
            json.writeFieldName("scenarios");
            scenarios(report.sheets().iterator(), /* listsCurves= */ false, /* asArray= */ true)
                    .writeTo(json);
            json.writeEndObject();
        });
    }

    /** The line for a request that failed. It has the keys of an answer, so that a program can read both in one way. */
    static byte[] lineWithoutAnswer(Optional<BatchRequest> request, String status, String reason) throws IOException {
        return line(json -> {
            json.writeStartObject();
            if (request.filter(known -> !known.name().isEmpty()).isPresent()) {
                json.writeStringField("name", request.get().name());
            }
            json.writeStringField("method", request.map(BatchRequest::method).orElse(""));
            for (String key : List.of("inputs", "results", "tables")) {
                json.writeObjectFieldStart(key);
                json.writeEndObject();
            }
            json.writeFieldName("notes");
            json.writeArray(new String[] {reason}, 0, 1);
            json.writeStringField("statement", "");
            json.writeStringField("status", status);
            json.writeEndObject();
        });
    }

    private static byte[] line(Content content) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        write(JSON.createGenerator(line), content);
        return line.toByteArray();
    }

    private static void write(JsonGenerator json, Content content) throws IOException {
        try (json) {
            content.writeTo(json);
            json.writeRaw('\n');
        }
    }

    private static Content scenarios(Report report) {
        return scenarios(report.sheets().iterator(), report.listsCurves(), !report.isOneScenario());
    }

    private static Content scenarios(Iterator<Sheet> sheets, boolean listsCurves, boolean asArray) {
        return json -> {
            JsonScenarios scenarios = new JsonScenarios(json);
            if (asArray) {
                json.writeStartArray();
            }
            while (sheets.hasNext()) {
                Sheet sheet = sheets.next();
                for (Scenario scenario : sheet.scenarios()) {
                    scenarios.write(sheet, scenario, listsCurves);
                }
            }
            if (asArray) {
                json.writeEndArray();
            }
        };
    }
}
