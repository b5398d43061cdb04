package org.samplesize.method.oddsratio;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Options;
import org.samplesize.core.sizing.GroupRequest;

/**
 * The inputs of {@code odds-ratio --criterion evidence}. A study convinces if its posterior puts at least the level on the
 * claimed side of the threshold.
 *
 * @param probability the wanted chance of convincing. It may be empty if the sizes are given
 */
record EvidenceRequest(
        Priors priors,
        double threshold,
        EvidenceOptions.Direction direction,
        double level,
        Chance chance,
        Optional<Double> probability,
        GroupRequest groups) {
    static EvidenceRequest from(Inputs inputs) {
        return new EvidenceRequest(
                Priors.read(inputs),
                inputs.get(EvidenceOptions.THRESHOLD),
                inputs.get(EvidenceOptions.DIRECTION),
                inputs.get(Options.LEVEL),
                inputs.get(Chance.OPTION),
                inputs.find(OddsRatioOptions.PROBABILITY),
                GroupRequest.read(GroupNames.CASE_CONTROL, inputs));
    }

    /** What the study is to show, as a clause: "the odds ratio is above 1". */
    String claim() {
        return "the odds ratio is " + direction.word() + " " + Prose.exact(threshold);
    }

    boolean claimsAbove() {
        return direction == EvidenceOptions.Direction.ABOVE;
    }
}
