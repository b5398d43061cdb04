package org.samplesize.method.logistic;

import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.WholeType;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Solve;

/** What the three methods declare alike. */
final class Family {
    static final String NAME = "Power of unmatched studies and logistic regression";

    /** The most subjects in a group, or in a cohort. */
    static final long LIMIT = CaseControlOptions.HUGE;

    static final CaseControlOptions GROUPS = new CaseControlOptions(LIMIT, Solve.CONTROLS, Solve.EFFECT);

    static final NumberType SHARE = NumberType.probability(new Bounds(1e-9, true, 1, false));
    static final NumberType ODDS_RATIO = NumberType.of(Bounds.from(1e-6, 1e6));

    static final Parameter<Long> TOTAL = Parameter.of(
            "total",
            "Subjects in all",
            new WholeType(2, LIMIT),
            "Give this to see what a study of that size achieves. Leave it out to find the size.");

    static final Condition EFFECT_IS_ASSUMED = Condition.of("--solve is not effect", inputs -> !findsEffect(inputs));

    private Family() {}

    static boolean findsEffect(Inputs inputs) {
        return inputs.find(GROUPS.solve()).orElse(null) == Solve.EFFECT;
    }
}
