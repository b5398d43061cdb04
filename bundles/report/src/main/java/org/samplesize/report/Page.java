package org.samplesize.report;

import java.util.List;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Value;

/** What a document is made of. Every text is plain, and the page escapes it. */
interface Page {
    /** Level 1 is the title. */
    void heading(int level, String text);

    void answer(String text);

    void paragraph(String text);

    void note(Note note);

    /** The paragraph for a protocol. */
    void quotation(String text);

    void table(List<String> header, List<List<Value>> rows);

    void chart(Curve curve);

    void command(String line);
}
