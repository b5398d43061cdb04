package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.method.hierarchical.engine.LengthChance;
import org.samplesize.method.hierarchical.search.CostProfile;
import org.samplesize.method.hierarchical.search.JudgedDesign;

/**
 * An answer and how it was reached.
 *
 * @param engine the one that was used, never {@code AUTO}
 * @param curve what smaller and larger studies achieve. It is empty unless charts are wanted
 * @param floor for the population's mean in given clusters: what they would achieve if their rates were known
 * @param profile the costs of other designs, if this one was chosen by its cost
 * @param chance for the population's mean: the chance of meeting the length, if there is one and the study has subjects
 */
record ClusterSolution(
        ClusterEngine engine,
        JudgedDesign answer,
        List<Curve.Point> curve,
        List<Note> notes,
        Optional<Double> floor,
        Optional<CostProfile> profile,
        Optional<LengthChance> chance) {
    ClusterSolution(ClusterEngine engine, JudgedDesign answer, List<Curve.Point> curve) {
        this(engine, answer, curve, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    ClusterSolution with(Note note) {
        return new ClusterSolution(
                engine,
                answer,
                curve,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                floor,
                profile,
                chance);
    }
}
