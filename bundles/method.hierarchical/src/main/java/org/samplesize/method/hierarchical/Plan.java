package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.method.hierarchical.search.Answer;

/**
 * An answer and how it was reached.
 *
 * @param engine the one that was used, never {@code AUTO}
 */
record Plan(Engine engine, Answer answer, List<Note> notes) {
    Plan(Engine engine, Answer answer) {
        this(engine, answer, List.of());
    }

    Plan with(Note note) {
        return new Plan(
                engine, answer, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
