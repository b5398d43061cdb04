package org.samplesize.benchmark.calibration;

import org.samplesize.api.result.Result;

/** The whole sizes that an answer gives. In a cohort only their total is fixed. */
record Size(long cases, long controls) {
    static Size of(Result answer) {
        long cases = (long) answer.number("cases");
        return new Size(cases, (long) answer.number("total") - cases);
    }

    long total() {
        return cases + controls;
    }

    double caseShare() {
        return (double) cases / total();
    }
}
