package org.samplesize.method.logistic.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.Binomials;

/** Cases and controls in the cells (exposure, gene) = 00, 10, 01, 11: counts, or shares of all subjects. */
public final class Cells {
    public static final int COUNT = 4;

    private final double[] cases;
    private final double[] controls;

    /** Keeps the arrays, which the caller must not change. */
    Cells(double[] cases, double[] controls) {
        this.cases = cases;
        this.controls = controls;
    }

    public double cases(int cell) {
        return cases[cell];
    }

    public double controls(int cell) {
        return controls[cell];
    }

    /** Controls per case. */
    public double ratio() {
        return sum(controls) / sum(cases);
    }

    /** The shares in a study that draws this many controls per case from these people. */
    public Cells atRatio(double ratio) {
        return new Cells(scaled(cases, 1 / (1 + ratio)), scaled(controls, ratio / (1 + ratio)));
    }

    /** The counts of one study. With a second size of 0 only the total is fixed, and the cases fall as they may. */
    public Cells draw(StudySize size, UniformRandomProvider random) {
        long ill = size.second() == 0 ? Binomials.draw(size.total(), 1 / (1 + ratio()), random) : size.first();
        return new Cells(Binomials.split(ill, cases, random), Binomials.split(size.total() - ill, controls, random));
    }

    /** The sum of reciprocals: of counts, the term's squared standard error; of shares, n times that. */
    public double variance(Term term) {
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += term.sign(i) == 0 ? 0 : 1 / cases[i] + 1 / controls[i];
        }
        return sum;
    }

    /** The least of the cells on which the term's estimate rests. */
    public double smallest(Term term) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < COUNT; i++) {
            least = term.sign(i) == 0 ? least : Math.min(least, Math.min(cases[i], controls[i]));
        }
        return least;
    }

    /** Wald's Z for counts. An empty cell leaves no finite estimate, which counts as no evidence. */
    double wald(Term term) {
        if (smallest(term) == 0) {
            return 0;
        }
        double oddsRatio = 1;
        for (int i = 0; i < COUNT; i++) {
            if (term.sign(i) != 0) {
                oddsRatio *= term.sign(i) > 0 ? cases[i] / controls[i] : controls[i] / cases[i];
            }
        }
        return Math.log(oddsRatio) / Math.sqrt(variance(term));
    }

    private static double[] scaled(double[] parts, double total) {
        double factor = total / sum(parts);
        return new double[] {parts[0] * factor, parts[1] * factor, parts[2] * factor, parts[3] * factor};
    }

    private static double sum(double[] parts) {
        return parts[0] + parts[1] + parts[2] + parts[3];
    }
}
