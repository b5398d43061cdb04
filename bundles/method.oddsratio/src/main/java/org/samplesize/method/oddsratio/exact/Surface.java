package org.samplesize.method.oddsratio.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.oddsratio.engine.LogSum;
import org.samplesize.method.oddsratio.engine.Measure;
import org.samplesize.method.oddsratio.model.TableModel;

/** A measure on every table of a case-control study: computed at the nodes of two axes, and interpolated between. */
final class Surface {
    /**
     * The distance between nodes, in log odds. A log length is nearly linear, while a coverage turns from 0 to 1 within a
     * unit or two and needs closer nodes.
     */
    private static final double LENGTH_SPACING = 0.4;

    private static final double COVERAGE_SPACING = 0.15;

    private static final int STRIPES = 8;

    final Axis cases;
    final Axis controls;
    private final double[][] values;
    private final Context context;

    private Surface(Axis cases, Axis controls, double[][] values, Context context) {
        this.cases = cases;
        this.controls = controls;
        this.values = values;
        this.context = context;
    }

    /** Computes the measure of the posterior at every pair of nodes. */
    static Surface compute(
            TableModel model, Margin caseMargin, Margin controlMargin, Measure measure, Context context) {
        double spacing = measure.isLength() ? LENGTH_SPACING : COVERAGE_SPACING;
        Axis cases = new Axis(
                caseMargin,
                new BetaBinomial(caseMargin.distribution.n(), model.analysisPrior(0), model.analysisPrior(1)),
                spacing);
        Axis controls = new Axis(
                controlMargin,
                new BetaBinomial(controlMargin.distribution.n(), model.analysisPrior(2), model.analysisPrior(3)),
                spacing);
        double[][] values = Replicates.map(context, cases.nodes.length, i -> {
                    double a = cases.nodes[i];
                    double[] row = new double[controls.nodes.length];
                    for (int j = 0; j < row.length; j++) {
                        context.checkCancelled();
                        double c = controls.nodes[j];
                        double[] counts = {a, caseMargin.distribution.n() - a, c, controlMargin.distribution.n() - c};
                        row[j] = measure.of(model.posterior(counts).on(model.scale()));
                    }
                    return row;
                })
                .toArray(double[][]::new);
        return new Surface(cases, controls, values, context);
    }

    double logMean(DoubleUnaryOperator logTerm) {
        double[] byRow = new double[cases.margin.size()];
        double[] byColumn = new double[controls.margin.size()];
        for (int i = 0; i < byRow.length; i++) {
            double[] row = cases.at(i, values);
            for (int j = 0; j < byColumn.length; j++) {
                byColumn[j] = controls.margin.logWeights[j] + logTerm.applyAsDouble(controls.at(j, row));
            }
            byRow[i] = cases.margin.logWeights[i] + LogSum.of(byColumn);
        }
        return LogSum.of(byRow);
    }

    /** The values of the tables that share one atom of the cases. */
    MonotoneRuns row(int atom) {
        double[] row = cases.at(atom, values);
        return MonotoneRuns.find(column -> controls.at(column, row), controls.probes);
    }

    double probabilityAtMost(double limit) {
        return probability(atom -> row(atom).sumAtMost(limit, controls.margin::weight));
    }

    double median() {
        double[] all =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).sorted().toArray();
        return leastWith(0.5, this::probabilityAtMost, all[0] - 1, all[all.length - 1] + 1);
    }

    /**
     * The largest value on the most probable tables that together have this probability. Tables that tie with the least
     * probable of them all belong to the region.
     */
    double worstInRegion(double region) {
        double[] caseChances = cases.margin.logChances;
        double[] controlChances = controls.margin.logChances;
        MonotoneRuns rarity = MonotoneRuns.find(atom -> -controlChances[atom], controls.probes);
        double commonest = -largest(caseChances) - largest(controlChances);
        ByChance caseOrder = new ByChance(cases.margin);
        ByChance controlOrder = new ByChance(controls.margin);
        DoubleUnaryOperator within = limit -> caseOrder.probabilityFrom(-limit, controlOrder);
        double edge = leastWith(region, within, commonest - 1, commonest + 100) + 1e-9;
        return Replicates.map(context, STRIPES, stripe -> worstInStripe(stripe, rarity, edge)).stream()
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** The largest value in the region, over one stripe of the cases' atoms, so that threads can share the work. */
    private double worstInStripe(int stripe, MonotoneRuns rarity, double edge) {
        double worst = Double.NEGATIVE_INFINITY;
        List<int[]> ranges = new ArrayList<>();
        for (int atom = stripe; atom < cases.margin.size(); atom += STRIPES) {
            ranges.clear();
            rarity.sumAtMost(edge + cases.margin.logChances[atom], (from, to) -> {
                ranges.add(new int[] {from, to});
                return 0;
            });
            if (!ranges.isEmpty()) {
                MonotoneRuns row = row(atom);
                for (int[] range : ranges) {
                    worst = Math.max(worst, row.largest(range[0], range[1]));
                }
            }
        }
        return worst;
    }

    private double probability(IntToDoubleFunction givenCases) {
        context.checkCancelled();
        double[] before = cases.margin.before;
        double sum = 0;
        for (int atom = 0; atom < cases.margin.size(); atom++) {
            sum += (before[atom + 1] - before[atom]) * givenCases.applyAsDouble(atom);
        }
        return sum;
    }

    /** The least limit whose probability, a rising step function, reaches the wanted one. */
    private static double leastWith(double wanted, DoubleUnaryOperator probability, double from, double to) {
        double low = from;
        double high = to;
        double atLow = 0;
        double atHigh = 1;
        for (int step = 0; high - low > 1e-10 * Math.max(1, Math.abs(high) / 1e4); step++) {
            // Bisection alternates with interpolation, which alone would stall at a step of the function.
            double share = step % 2 == 0 ? 0.5 : Math.max(0.02, Math.min(0.98, (wanted - atLow) / (atHigh - atLow)));
            double middle = low + share * (high - low);
            double found = probability.applyAsDouble(middle);
            if (found >= wanted - 1e-12) {
                high = middle;
                atHigh = found;
            } else {
                low = middle;
                atLow = found;
            }
        }
        return high;
    }

    private static double largest(double[] numbers) {
        return Arrays.stream(numbers).max().orElseThrow();
    }
}
