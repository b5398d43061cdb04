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
record ClusterSolution(Engine engine, Answer answer, List<Note> notes) {
    ClusterSolution(Engine engine, Answer answer) {
        this(engine, answer, List.of());
    }

    ClusterSolution with(Note note) {
        return new ClusterSolution(
                engine, answer, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
