package org.samplesize.core.reporting;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.samplesize.core.scenario.Sheet;

/**
 * A way to write a report. It is a service whose property {@code format} is the {@link Format}'s word, so that a
 * format's bundle stays unloaded until a run asks for it.
 */
@FunctionalInterface
public interface ReportFormat {
    void write(Report report, OutputStream out) throws IOException;

    /** A format that can write each scenario and forget it, so that a long run need not fit in memory. */
    interface Streaming extends ReportFormat {
        /** The sheets are the parts of one run, in order. */
        void write(Iterator<Sheet> parts, boolean listsCurves, OutputStream out) throws IOException;
    }

    default byte[] bytes(Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(report, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
