package org.samplesize.method.logistic;

import org.samplesize.testkit.internal.Run;

/** What the tests of this bundle run. */
final class Methods {
    static final Run RUN = Run.of(
                    new UnmatchedMethod(),
                    new LogisticMethod(),
                    new InteractionMethod(),
                    new AdjustedMethod(),
                    new StratifiedMethod(),
                    new TrendMethod())
            .withCurves();

    private Methods() {}
}
