package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.method.hierarchical.engine.LengthChance;
import org.samplesize.method.hierarchical.search.CostProfile;
import org.samplesize.method.hierarchical.search.JudgedDesign;

/**
 * An answer and how it was reached.
 *
 * @param engine the one that was used, never {@code AUTO}
 * @param floor for the population's mean in given clusters: what they would achieve if their rates were known
 * @param profile if the design was chosen by its cost
 * @param chance for the population's mean, if there is a length to meet and anybody to study
 */
record ClusterSolution(
        ClusterEngine engine,
        JudgedDesign answer,
        List<Note> notes,
        Optional<Double> floor,
        Optional<CostProfile> profile,
        Optional<LengthChance> chance) {

    ClusterSolution(ClusterEngine engine, JudgedDesign answer, Optional<Double> floor, Optional<CostProfile> profile) {
        this(engine, answer, List.of(), floor, profile, Optional.empty());
    }

    ClusterSolution(ClusterEngine engine, JudgedDesign answer) {
        this(engine, answer, Optional.empty(), Optional.empty());
    }

    ClusterSolution with(Note note) {
        return new ClusterSolution(
                engine, answer, Stream.concat(notes.stream(), Stream.of(note)).toList(), floor, profile, chance);
    }

    ClusterSolution with(LengthChance simulated) {
        return new ClusterSolution(engine, answer, notes, floor, profile, Optional.of(simulated));
    }
}
