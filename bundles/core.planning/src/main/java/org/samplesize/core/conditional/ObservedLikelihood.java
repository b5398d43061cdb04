package org.samplesize.core.conditional;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.api.Context;
import org.samplesize.core.sampling.Replicates;

/** The exact conditional likelihood of sets that were observed or drawn. */
public final class ObservedLikelihood implements Likelihood {

    private static final int MOST_PARTS = 16;

    private final List<double[]> columns;
    private final Function<double[], Point> sum;

    private ObservedLikelihood(List<double[]> columns, Function<double[], Point> sum) {
        this.columns = columns;
        this.sum = sum;
    }

    /**
     * For a file's sets, which are shared among the context's threads. The columns are as {@link SetMembership#within} gives
     * them.
     */
    static ObservedLikelihood ofData(SetMembership membership, List<double[]> columns, Context context) {
        int parts = Math.min(MOST_PARTS, 1 + membership.subjects() / 1000);
        boolean hasOneCaseEach = membership.hasOneCaseEach();
        return new ObservedLikelihood(
                columns,
                coefficients -> Replicates.map(context, parts, part -> {
                            int firstSet = part * membership.sets() / parts;
                            int endSet = (part + 1) * membership.sets() / parts;
                            if (hasOneCaseEach) {
                                return new OneCaseLikelihood(membership, firstSet, endSet, set -> 1)
                                        .at(columns, coefficients);
                            }
                            ExactLikelihood some = new ExactLikelihood(membership, columns, coefficients);
                            IntStream.range(firstSet, endSet).forEach(some::add);
                            return some.point();
                        })
                        .stream()
                        .reduce(Point::plus)
                        .orElseThrow());
    }

    /**
     * For one simulated study of sets with one case each, on the caller's thread. Within each set, a column must be measured from
     * one of its own values.
     *
     * @param copies for each set, how many of the study's sets are just like it
     */
    public static ObservedLikelihood ofDrawn(
            SetMembership membership, List<double[]> columns, IntToDoubleFunction copies) {
        OneCaseLikelihood sets = new OneCaseLikelihood(membership, 0, membership.sets(), copies);
        return new ObservedLikelihood(columns, coefficients -> sets.at(columns, coefficients));
    }

    @Override
    public Point at(double[] coefficients) {
        return sum.apply(coefficients);
    }

    @Override
    public List<double[]> columns() {
        return columns;
    }
}
