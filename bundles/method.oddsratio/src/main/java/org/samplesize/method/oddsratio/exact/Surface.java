package org.samplesize.method.oddsratio.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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

    /**
     * The cases' atoms are taken in blocks, whose counts differ by at most this share of their distance from 0 and from the
     * group's size. Within so narrow a block, a log length cannot pass its values at the two ends by as much as {@code
     * BULGE}.
     */
    private static final double BLOCK = 0.02;

    private static final double BULGE = 1e-3;

    final Axis cases;
    final Axis controls;
    /** The probes of the controls' atoms at which the surface is known. */
    private final int[] probes;

    private final double[][] values;
    private final Context context;

    private Surface(Axis cases, Axis controls, int[] probes, double[][] values, Context context) {
        this.probes = probes;
        this.cases = cases;
        this.controls = controls;
        this.values = values;
        this.context = context;
    }

    /** Computes the measure of the posterior at every pair of nodes. */
    static Surface compute(
            TableModel model, Margin caseMargin, Margin controlMargin, Measure measure, Context context) {
        Axis.Span allCases = new Axis.Span(0, caseMargin.size() - 1);
        Axis.Span allControls = new Axis.Span(0, controlMargin.size() - 1);
        return compute(model, caseMargin, allCases, controlMargin, allControls, measure, context);
    }

    /** Computes only the nodes that {@link #worstIn} needs. Those left out have the smallest cells, and would take longest. */
    static Surface around(Region region, TableModel model, Measure measure, Context context) {
        return compute(
                model, region.cases, region.caseAtoms(), region.controls, region.controlAtoms(), measure, context);
    }

    private static Surface compute(
            TableModel model,
            Margin caseMargin,
            Axis.Span caseAtoms,
            Margin controlMargin,
            Axis.Span controlAtoms,
            Measure measure,
            Context context) {
        double spacing = measure.isLength() ? LENGTH_SPACING : COVERAGE_SPACING;
        Axis cases = new Axis(
                caseMargin,
                new BetaBinomial(caseMargin.distribution.n(), model.analysisPrior(0), model.analysisPrior(1)),
                spacing);
        Axis controls = new Axis(
                controlMargin,
                new BetaBinomial(controlMargin.distribution.n(), model.analysisPrior(2), model.analysisPrior(3)),
                spacing);
        Axis.Span rows = cases.nodesOf(caseAtoms);
        Axis.Span columns = controls.nodesOf(controlAtoms);
        double[][] values = Replicates.map(context, cases.nodes.length, i -> {
                    double a = cases.nodes[i];
                    double[] row = new double[controls.nodes.length];
                    Arrays.fill(row, Double.NaN);
                    for (int j = columns.first(); rows.holds(i) && j <= columns.last(); j++) {
                        context.checkCancelled();
                        double c = controls.nodes[j];
                        double[] counts = {a, caseMargin.distribution.n() - a, c, controlMargin.distribution.n() - c};
                        row[j] = measure.of(model.posterior(counts).on(model.scale()));
                    }
                    return row;
                })
                .toArray(double[][]::new);
        return new Surface(cases, controls, controls.probes(controlAtoms), values, context);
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
        return MonotoneRuns.find(column -> controls.at(column, row), probes);
    }

    double probabilityAtMost(double limit) {
        return probability(atom -> row(atom).sumAtMost(limit, controls.margin::weight));
    }

    double median() {
        double[] all =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).sorted().toArray();
        return leastWith(0.5, this::probabilityAtMost, all[0] - 1, all[all.length - 1] + 1);
    }

    /** The largest log length on the region's tables. A block is searched row by row only if it could hold that value. */
    double worstIn(Region region) {
        List<Axis.Span> blocks = blocks(region.caseAtoms());
        MonotoneRuns rarity = MonotoneRuns.find(atom -> -controls.margin.logChances[atom], controls.probes);
        double[] chances = cases.margin.logChances;
        IntToDoubleFunction inRegion = atom -> worstInRow(atom, rarity, region.edge + chances[atom]);
        double found = blocks.stream()
                .mapToDouble(block -> inRegion.applyAsDouble(block.first()))
                .max()
                .orElseThrow();
        return Replicates.map(context, blocks.size(), i -> {
                    Axis.Span block = blocks.get(i);
                    if (block.first() == block.last()) {
                        return found;
                    }
                    double widest =
                            region.edge + StatUtils.max(chances, block.first(), block.last() - block.first() + 1);
                    double atEnds = Math.max(
                            worstInRow(block.first(), rarity, widest), worstInRow(block.last(), rarity, widest));
                    return atEnds + BULGE < found
                            ? found
                            : IntStream.rangeClosed(block.first(), block.last())
                                    .mapToDouble(inRegion)
                                    .reduce(found, Math::max);
                })
                .stream()
                .reduce(found, Math::max);
    }

    private List<Axis.Span> blocks(Axis.Span atoms) {
        double[] counts = cases.margin.counts;
        long n = cases.margin.distribution.n();
        List<Axis.Span> blocks = new ArrayList<>();
        int first = atoms.first();
        for (int next = first + 1; next <= atoms.last(); next++) {
            if (counts[next] - counts[first] > BLOCK * Math.min(counts[first], n - counts[next])) {
                blocks.add(new Axis.Span(first, next - 1));
                first = next;
            }
        }
        blocks.add(new Axis.Span(first, atoms.last()));
        return blocks;
    }

    /** The largest value in one row, among the controls' atoms whose rarity, or minus the log chance, is at most the limit. */
    private double worstInRow(int atom, MonotoneRuns rarity, double limit) {
        List<int[]> ranges = new ArrayList<>();
        rarity.sumAtMost(limit, (from, to) -> {
            ranges.add(new int[] {from, to});
            return 0;
        });
        double worst = Double.NEGATIVE_INFINITY;
        if (!ranges.isEmpty()) {
            MonotoneRuns row = row(atom);
            for (int[] range : ranges) {
                worst = Math.max(worst, row.largest(range[0], range[1]));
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
    static double leastWith(double wanted, DoubleUnaryOperator probability, double from, double to) {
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
}
