package org.samplesize.method.oddsratio;

import org.samplesize.testkit.internal.Run;

/** What the tests of this bundle run. */
final class Methods {
    static final Run RUN = Run.of(new OddsRatioMethod());

    private Methods() {}
}
