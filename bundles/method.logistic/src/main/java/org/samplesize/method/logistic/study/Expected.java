package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.Rows;

/**
 * The data that a study is expected to give, as shares of all its subjects.
 *
 * @param truth each stratum's rows, with the true values of the variables
 * @param strata the same as they will be recorded
 * @param withoutEffect the data of the same study if the tested effect were absent
 * @param nullSlope the log odds ratio against which the data will be tested, for one unit of the tested term. It is 0 without
 *     a margin
 * @param design how the subjects are drawn, which decides whether a regression is conditional on their sets
 */
public record Expected(
        List<Rows> truth, List<Rows> strata, Supplier<Expected> withoutEffect, double nullSlope, Design design) {

    public boolean hasMargin() {
        return nullSlope != 0;
    }

    /** The odds ratio against which the data will be tested, for one unit of the tested term. */
    public double nullOddsRatio() {
        return Math.exp(nullSlope);
    }

    /** The same study with other recorded rows. */
    public Expected recordedAs(List<Rows> others) {
        return new Expected(truth, others, withoutEffect, nullSlope, design);
    }

    /** The same data, to be tested against another log odds ratio. */
    public Expected against(double slope) {
        return new Expected(truth, strata, withoutEffect, slope, design);
    }

    /** The recorded rows of a study that has one stratum. */
    public Rows rows() {
        return strata.get(0);
    }

    /** The recorded rows with the strata added together. All strata have the same patterns. */
    public Rows pooled() {
        Rows sum = rows();
        for (Rows stratum : strata.subList(1, strata.size())) {
            sum = new Rows(
                    sum.columns(),
                    MathArrays.ebeAdd(sum.cases(), stratum.cases()),
                    MathArrays.ebeAdd(sum.controls(), stratum.controls()));
        }
        return sum;
    }

    /** The shares exposed among cases and among controls, for the two rows of a binary exposure: unexposed, then exposed. */
    public static TwoProportions exposed(Rows binary) {
        double cases = binary.caseTotal();
        double controls = binary.controlTotal();
        double p1 = binary.cases()[1] / cases;
        double q1 = binary.cases()[0] / cases;
        double p2 = binary.controls()[1] / controls;
        double q2 = binary.controls()[0] / controls;
        // This form of p1 - p2 keeps its digits when both shares are near 1.
        return new TwoProportions(p1, q1, p2, q2, p1 * q2 - p2 * q1);
    }

    /** The same two rows as a 2x2 table. */
    public static TwoByTwo table(Rows binary) {
        return new TwoByTwo(binary.cases()[1], binary.cases()[0], binary.controls()[1], binary.controls()[0]);
    }
}
