package org.samplesize.method.logistic;

import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.NumberType;

/** What the three methods declare alike. */
final class LogisticFamily {
    static final String NAME = "Power of unmatched studies and logistic regression";

    static final NumberType SHARE = NumberType.probability(new Bounds(1e-9, true, 1, false));
    static final NumberType ODDS_RATIO = NumberType.of(Bounds.from(1e-6, 1e6));

    private LogisticFamily() {}
}
