package org.samplesize.method.oddsratio;

import org.samplesize.api.result.Prose;
import org.samplesize.method.oddsratio.engine.Measure;

/** How a result speaks of an interval's width: as its length, or as its upper limit over its lower, which is exp(log length). */
enum Width {
    LENGTH,
    LIMIT_RATIO;

    String noun() {
        return this == LENGTH ? "length" : "limit ratio";
    }

    /** A length in the user's terms. For a limit ratio, the length is that of the interval for the log odds ratio. */
    double shown(double length) {
        return this == LENGTH ? length : Math.min(Measure.TOO_LONG, Math.exp(length));
    }

    /** Says that an interval is at most so long: "is no longer than 3", or the same of its limit ratio. */
    String atMost(double length) {
        return (this == LENGTH ? "is no longer than " : "has a limit ratio of at most ") + Prose.number(shown(length));
    }
}
