package org.samplesize.core.tilt;

import java.util.Arrays;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;

/** One stratum of a study, with its subjects' chances moved so that the tested terms have an effect. */
public final class Tilt {
    private final Rows shares;
    private final StudySize size;
    /** For each row, the logarithm of the factor by which a case's chance of falling in it has changed. */
    private final double[] caseChanges;

    private final double[] controlChanges;

    /**
     * Adds to each row's log odds of being a case, and keeps the row's share of all subjects. Where the design fixes the numbers
     * of cases and of controls, each group is then rescaled to its old total.
     */
    Tilt(Rows shares, StudySize size, double[] addedLogOdds) {
        this.shares = shares;
        this.size = size;
        caseChanges = new double[shares.size()];
        controlChanges = new double[shares.size()];
        double cases = 0;
        double controls = 0;
        for (int i = 0; i < shares.size(); i++) {
            double added = Math.max(-LogisticFitter.EXTREME, Math.min(LogisticFitter.EXTREME, addedLogOdds[i]));
            double everybody = shares.cases()[i] + shares.controls()[i];
            double raisedCases = shares.cases()[i] * Math.exp(added);
            double rescaling = everybody == 0 ? 1 : everybody / (raisedCases + shares.controls()[i]);
            controlChanges[i] = Math.log(rescaling);
            caseChanges[i] = added + controlChanges[i];
            cases += raisedCases * rescaling;
            controls += shares.controls()[i] * rescaling;
        }
        if (hasFixedGroups()) {
            subtract(caseChanges, Math.log(cases / shares.caseTotal()));
            subtract(controlChanges, Math.log(controls / shares.controlTotal()));
        }
    }

    /** The tilted shares, with the rows of the null hypothesis's. */
    public Rows shares() {
        return new Rows(
                shares.columns(), changed(shares.cases(), caseChanges), changed(shares.controls(), controlChanges));
    }

    /** The log likelihood ratio, against the null hypothesis, of so many cases and controls in one row. */
    public double logRatio(int row, double cases, double controls) {
        return cases * caseChanges[row] + controls * controlChanges[row];
    }

    /** The Kullback-Leibler divergence of a whole study of this stratum from one under the null hypothesis. */
    double divergence() {
        Rows tilted = shares();
        double ofCases = WeightedSums.of(tilted.cases(), caseChanges);
        double ofControls = WeightedSums.of(tilted.controls(), controlChanges);
        if (hasFixedGroups()) {
            return size.first() * ofCases / tilted.caseTotal() + size.second() * ofControls / tilted.controlTotal();
        }
        return size.total() * (ofCases + ofControls) / (tilted.caseTotal() + tilted.controlTotal());
    }

    private boolean hasFixedGroups() {
        return size.second() > 0;
    }

    private static void subtract(double[] values, double amount) {
        Arrays.setAll(values, i -> values[i] - amount);
    }

    private static double[] changed(double[] shares, double[] changes) {
        double[] changed = new double[shares.length];
        Arrays.setAll(changed, i -> shares[i] * Math.exp(changes[i]));
        return changed;
    }
}
