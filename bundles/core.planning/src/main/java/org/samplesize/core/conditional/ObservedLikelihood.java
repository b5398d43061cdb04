package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.core.sampling.Replicates;

/** The exact conditional likelihood of sets that were observed or drawn. */
public final class ObservedLikelihood implements Likelihood {

    private static final int MOST_PARTS = 16;

    private final SetMembership membership;
    private final List<double[]> columns;
    private final IntToDoubleFunction copies;
    private final Optional<Context> threads;
    private final double[] reaches;

    private ObservedLikelihood(
            SetMembership membership, List<double[]> columns, IntToDoubleFunction copies, Optional<Context> threads) {
        this.membership = membership;
        this.columns = columns;
        this.copies = copies;
        this.threads = threads;
        reaches = new double[columns.size()];
        Arrays.setAll(reaches, term -> largest(columns.get(term)));
    }

    /**
     * For a file's sets, which are shared among the context's threads. The columns are as {@link SetMembership#within} gives
     * them.
     */
    public static ObservedLikelihood ofData(SetMembership membership, List<double[]> columns, Context context) {
        return new ObservedLikelihood(membership, columns, set -> 1, Optional.of(context));
    }

    /**
     * For one simulated study, on the caller's thread. Each column must be measured from one of its values in each set.
     *
     * @param copies for each set, how many of the study's sets are just like it
     */
    public static ObservedLikelihood ofDrawn(
            SetMembership membership, List<double[]> columns, IntToDoubleFunction copies) {
        return new ObservedLikelihood(membership, columns, copies, Optional.empty());
    }

    @Override
    public Point at(double[] coefficients) {
        if (threads.isEmpty()) {
            return sum(0, membership.sets(), coefficients).point();
        }
        int parts = Math.min(MOST_PARTS, 1 + membership.subjects() / 1000);
        return Replicates.map(
                        threads.get(),
                        parts,
                        part -> sum(
                                part * membership.sets() / parts, (part + 1) * membership.sets() / parts, coefficients))
                .stream()
                .reduce(ExactLikelihood::plus)
                .orElseThrow()
                .point();
    }

    @Override
    public double reach(int term) {
        return reaches[term];
    }

    private ExactLikelihood sum(int firstSet, int endSet, double[] coefficients) {
        ExactLikelihood sum = new ExactLikelihood(membership, columns, coefficients);
        for (int set = firstSet; set < endSet; set++) {
            sum.add(set, copies.applyAsDouble(set));
        }
        return sum;
    }

    private static double largest(double[] column) {
        double largest = 0;
        for (double value : column) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }
}
