package org.samplesize.method.logistic.analysis;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.samplesize.method.logistic.study.Term;

/**
 * The likelihood-ratio test of one term. The estimate of its odds ratio is the product of some cells over the product
 * of as many others. The fit without the term moves one amount t from each cell of the larger product to each of the
 * smaller, until the products are equal; that keeps every margin which the other terms fix.
 */
final class LikelihoodRatio {
    private final double[] falling;
    private final double[] rising;

    /** The least of the falling cells, which t cannot reach. */
    private final double room;

    private LikelihoodRatio(double[] falling, double[] rising) {
        this.falling = falling;
        this.rising = rising;
        double least = falling[0];
        for (double cell : falling) {
            least = Math.min(least, cell);
        }
        room = least;
    }

    /** The root of the statistic, with the sign of the estimate. Cells may be empty. */
    static double signedRoot(Cells cells, Term term) {
        int used = term == Term.INTERACTION ? Cells.COUNT : 2;
        double[] over = new double[used];
        double[] under = new double[used];
        double overProduct = 1;
        double underProduct = 1;
        int next = 0;
        for (int i = 0; i < Cells.COUNT; i++) {
            if (term.sign(i) != 0) {
                over[next] = term.sign(i) > 0 ? cells.cases(i) : cells.controls(i);
                under[next] = term.sign(i) > 0 ? cells.controls(i) : cells.cases(i);
                overProduct *= over[next];
                underProduct *= under[next++];
            }
        }
        if (overProduct == underProduct) {
            return 0;
        }
        return overProduct > underProduct
                ? Math.sqrt(new LikelihoodRatio(over, under).statistic())
                : -Math.sqrt(new LikelihoodRatio(under, over).statistic());
    }

    /** Solves for the smaller of t and room - t, so that neither a faint effect nor a huge one loses its digits. */
    private double statistic() {
        if (imbalance(0, room) <= 0) {
            return 0;
        }
        BrentSolver solver = new BrentSolver(1e-12, Double.MIN_NORMAL, 0);
        if (imbalance(room / 2, room / 2) <= 0) {
            double moved = solver.solve(10_000, t -> imbalance(t, room - t), 0, room / 2);
            return deviance(moved, room - moved);
        }
        double left = solver.solve(10_000, rest -> imbalance(room - rest, rest), 0, room / 2);
        return deviance(room - left, left);
    }

    private double imbalance(double moved, double left) {
        double larger = 1;
        double smaller = 1;
        for (int i = 0; i < falling.length; i++) {
            larger *= (falling[i] - room) + left;
            smaller *= rising[i] + moved;
        }
        return (larger - smaller) / (larger + smaller);
    }

    private double deviance(double moved, double left) {
        double sum = 0;
        for (int i = 0; i < falling.length; i++) {
            sum += part(falling[i], -moved, (falling[i] - room) + left) + part(rising[i], moved, rising[i] + moved);
        }
        return 2 * sum;
    }

    /** cell ln(cell / fitted), plus the change: the changes sum to 0, and with them no part is negative. */
    private static double part(double cell, double change, double fitted) {
        if (cell == 0) {
            return change;
        }
        double x = change / cell;
        return Math.abs(x) < 1e-3
                ? change * x * (1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x / 5)))
                : change - cell * Math.log(fitted / cell);
    }
}
