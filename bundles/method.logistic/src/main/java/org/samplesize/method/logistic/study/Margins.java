package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;

/** A study's shares added up over all but some variables. */
public final class Margins {

    private Margins() {}

    /** A row for each level of the first variable, in order. */
    public static Rows byLevel(Rows shares, int levels) {
        return sum(shares, levels, i -> (int) shares.column(0)[i]);
    }

    /**
     * Treats each of the first so many variables as absent (0) or present, and gives a row for each combination, in binary
     * order.
     */
    public static Rows byPresence(Rows shares, int variables) {
        return sum(shares, 1 << variables, i -> {
            int group = 0;
            for (int variable = 0; variable < variables; variable++) {
                group = 2 * group + (shares.column(variable)[i] == 0 ? 0 : 1);
            }
            return group;
        });
    }

    /** The log odds of being a case in one row. */
    public static double logOdds(Rows shares, int row) {
        return Math.log(shares.cases()[row] / shares.controls()[row]);
    }

    /**
     * The slope of the log odds on the first variable, where they lie on a line. The middle two rows keep most of their
     * digits.
     */
    public static double slope(Rows shares) {
        int upper = shares.size() / 2;
        return (logOdds(shares, upper) - logOdds(shares, upper - 1))
                / (shares.column(0)[upper] - shares.column(0)[upper - 1]);
    }

    /** The cases' mean of the first variable, less the controls'. */
    public static double meanGap(Rows shares) {
        return WeightedSums.of(shares.cases(), shares.column(0)) / shares.caseTotal()
                - WeightedSums.of(shares.controls(), shares.column(0)) / shares.controlTotal();
    }

    /** The least share of cases or of controls in any row. A study of cases alone has no cells for controls. */
    public static double smallest(Rows shares) {
        double cases = StatUtils.min(shares.cases());
        return shares.controlTotal() == 0 ? cases : Math.min(cases, StatUtils.min(shares.controls()));
    }

    private static Rows sum(Rows shares, int groups, IntUnaryOperator groupOfRow) {
        double[] cases = new double[groups];
        double[] controls = new double[groups];
        for (int i = 0; i < shares.size(); i++) {
            int group = groupOfRow.applyAsInt(i);
            cases[group] += shares.cases()[i];
            controls[group] += shares.controls()[i];
        }
        return new Rows(List.of(), cases, controls);
    }
}
