package org.samplesize.method.sequential;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.method.sequential.rule.StudyRules;

/**
 * What the user asks of a sequential plan.
 *
 * @param runs how many studies to simulate; empty to let their cost decide
 */
record PlanRequest(StudyRules rules, Inference inference, Assumptions assumptions, Optional<Long> runs, long seed) {
    static PlanRequest read(Inputs inputs) {
        boolean isBinary = inputs.get(Assumptions.DISTRIBUTION) == ExposureDistribution.BINARY;
        StudyRules rules = SequentialFamily.studyRules(inputs, isBinary, SequentialFamily.batching(inputs));
        Inference inference = Inference.read(inputs);
        return new PlanRequest(
                rules,
                inference,
                Assumptions.from(inputs, inference, rules.batching()),
                inputs.find(PlanningMethod.RUNS),
                inputs.get(Options.SEED));
    }
}
