package org.samplesize.core.scenario;

import java.util.List;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;

/** A table or a figure that a study file asked for, ready to be shown. */
public sealed interface Exhibit {
    String title();

    /** What stands below it: the user's note, the reasons for differences, and any fault as a warning. */
    List<Note> notes();

    /** A table, which is cut into several parts if it is too wide for a page. */
    record Tabulated(String title, List<ShownTable> parts, List<Note> notes, Published.Agreement agreement)
            implements Exhibit {}

    /** One chart, or several panels that each have a title. */
    record Figure(String title, List<Curve> panels, List<Note> notes) implements Exhibit {}
}
