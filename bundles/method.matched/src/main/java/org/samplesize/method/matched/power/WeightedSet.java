package org.samplesize.method.matched.power;

import org.samplesize.core.regression.LogisticFitter;

/** The sums over a set's members of w, w x and w x^2, where x is a member's exposure and w = exp(slope x). */
record WeightedSet(double slope, double total, double sum, double squares) {

    static WeightedSet empty(double slope) {
        return new WeightedSet(slope, 0, 0, 0);
    }

    /** The set with one more member. */
    WeightedSet with(double x) {
        double weight = LogisticFitter.odds(slope * x);
        return new WeightedSet(slope, total + weight, sum + weight * x, squares + weight * x * x);
    }

    /** The set's score at this slope, if its case has this exposure: that exposure less the weighted mean. */
    double score(double ofCase) {
        return ofCase - sum / total;
    }

    /** The set's information at this slope, which is the weighted variance. */
    double information() {
        double mean = sum / total;
        return Math.max(0, squares / total - mean * mean);
    }
}
