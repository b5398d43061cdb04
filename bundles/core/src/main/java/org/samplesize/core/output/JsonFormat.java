package org.samplesize.core.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.core.frontend.Report;
import org.samplesize.core.frontend.ReportFormat;
import org.samplesize.core.frontend.Scenario;
import org.samplesize.core.frontend.Sheet;

/** A report for programs: an object for a lone scenario, and otherwise an array of them. */
@Component(property = "format=json")
public final class JsonFormat implements ReportFormat {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            JsonScenarios scenarios = new JsonScenarios(json);
            if (!report.isOneScenario()) {
                json.writeStartArray();
            }
            for (Sheet sheet : report.sheets()) {
                for (Scenario scenario : sheet.scenarios()) {
                    scenarios.write(sheet.calculation(), scenario, report.listsCurves());
                }
            }
            if (!report.isOneScenario()) {
                json.writeEndArray();
            }
            json.writeRaw('\n');
        }
    }
}
