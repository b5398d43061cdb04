package org.samplesize.method.oddsratio.exact;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.samplesize.api.Context;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.BinomialMasses;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.oddsratio.engine.Bisection;

/**
 * The chance that a case-control study convinces: that its analysis posterior puts at least the level above a threshold. For
 * "below", the caller swaps exposed with unexposed and inverts the threshold.
 *
 * <p>The fewest exposed cases that convince never fall as the exposed controls rise. So the convincing tables are bounded by
 * a staircase, and only that is sought.
 */
public final class ConvincingChance {

    private static final double NEGLIGIBLE = 1e-9;

    /**
     * Counts of exposed controls within this share of one another are summed as one block, since their chances of convincing
     * wrongly are nearly equal.
     */
    private static final double ALIKE = 1.0 / 300;

    private static final int STRIPES = 8;

    private final TwoByTwo prior;
    private final double threshold;
    private final TailChance analysis;
    private final TailChance truth;
    private final double doubtAllowed;
    private final double deviateAllowed;
    private final Context context;

    public ConvincingChance(TwoByTwo prior, TwoByTwo analysisPrior, double threshold, double level, Context context) {
        this.prior = prior;
        this.threshold = threshold;
        this.context = context;
        analysis = new TailChance(analysisPrior, Math.log(threshold));
        truth = new TailChance(prior, Math.log(threshold));
        doubtAllowed = 1 - level + 1e-9;
        deviateAllowed = Normal.quantile(doubtAllowed);
    }

    /** The chance under the prior that the odds ratio is above the threshold. */
    public double ceiling() {
        return 1 - OddsRatioPosterior.of(prior).on(Scale.LOG).probabilityBelow(Math.log(threshold));
    }

    public boolean convincesWithoutData() {
        return convinces(new StudySize(0, 0), 0, 0);
    }

    /** The probability of the convincing tables. */
    public double overall(StudySize sizes) {
        return predict(sizes).convincing();
    }

    /** The chance of convincing, given that the odds ratio is above the threshold. */
    public double conditional(StudySize sizes) {
        Predicted tables = predict(sizes);
        double wrongSide = Replicates.map(context, STRIPES, tables::wrongSide).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return Math.max(0, Math.min(1, (tables.convincing() - wrongSide) / ceiling()));
    }

    /** The chance of convincing when the odds ratio is the threshold, and the controls' exposure is the prior's mean. */
    public double falsePositiveRate(StudySize sizes) {
        TwoProportions rates = TwoProportions.ofOddsRatio(threshold, prior.c() / prior.controls());
        BinomialMasses cases = new BinomialMasses(sizes.cases(), rates.p1(), rates.q1());
        BinomialMasses controls = new BinomialMasses(sizes.controls(), rates.p2(), rates.q2());
        int[] least = staircase(sizes, counts(cases), counts(controls));
        double[] from = new double[(int) (cases.end() - cases.first()) + 1];
        for (int i = from.length - 2; i >= 0; i--) {
            from[i] = from[i + 1] + cases.at(cases.first() + i);
        }
        return Math.min(
                1,
                IntStream.range(0, least.length)
                        .mapToDouble(j -> controls.at(controls.first() + j) * from[least[j]])
                        .sum());
    }

    /** For each count of exposed controls, the place of the least count of exposed cases that convinces. */
    private int[] staircase(StudySize sizes, double[] cases, double[] controls) {
        int[] least = new int[controls.length];
        fill(least, 0, controls.length, 0, cases.length, (i, j) -> convinces(sizes, cases[i], controls[j]));
        return least;
    }

    /**
     * Fills in the staircase for a range of rows, by divide and conquer. The middle row's step bounds those on either side,
     * so a group far larger than the other costs little more.
     */
    private void fill(int[] least, int fromRow, int toRow, int low, int high, BiPredicate<Integer, Integer> convinces) {
        if (fromRow == toRow || low == high) {
            Arrays.fill(least, fromRow, toRow, low);
            return;
        }
        context.checkCancelled();
        int row = (fromRow + toRow) >>> 1;
        least[row] = Bisection.firstWhere(low, high, place -> convinces.test(place, row));
        fill(least, fromRow, row, low, least[row], convinces);
        fill(least, row + 1, toRow, least[row], high, convinces);
    }

    private boolean convinces(StudySize sizes, double a, double c) {
        return analysis.isAtMost(table(sizes, a, c), doubtAllowed, deviateAllowed);
    }

    private static TwoByTwo table(StudySize sizes, double a, double c) {
        return new TwoByTwo(a, sizes.cases() - a, c, sizes.controls() - c);
    }

    private static double[] counts(BinomialMasses masses) {
        return LongStream.range(masses.first(), masses.end()).asDoubleStream().toArray();
    }

    private Predicted predict(StudySize sizes) {
        Margin cases = Margin.forSets(new BetaBinomial(sizes.cases(), prior.a(), prior.b()));
        Margin controls = Margin.forSets(new BetaBinomial(sizes.controls(), prior.c(), prior.d()));
        return new Predicted(sizes, cases, controls, staircase(sizes, cases.counts, controls.counts));
    }

    /** The tables as the design prior predicts them, with the staircase that bounds the convincing ones. */
    private final class Predicted {
        private final StudySize sizes;
        private final Margin cases;
        private final Margin controls;
        private final int[] least;

        Predicted(StudySize sizes, Margin cases, Margin controls, int[] least) {
            this.sizes = sizes;
            this.cases = cases;
            this.controls = controls;
            this.least = least;
        }

        double convincing() {
            double sum = 0;
            for (int j = 0; j < least.length; j++) {
                sum += controls.weight(j, j + 1) * cases.weight(least[j], cases.size());
            }
            return Math.min(1, sum);
        }

        /**
         * The probability that the study convinces while the odds ratio is below the threshold. The rows are cut into blocks,
         * and this sums only one stripe of the blocks, so that threads can share the work.
         */
        double wrongSide(int stripe) {
            double sum = 0;
            double spread = Math.sqrt(prior.c() * prior.d() / prior.controls());
            for (int from = 0, block = 0; from < least.length; block++) {
                double count = controls.counts[from];
                // A sharp prior has few likely counts, and needs narrower blocks.
                double width = Math.min(count, sizes.controls() - count) * ALIKE / Math.max(1, spread / 10);
                int to = Bisection.firstWhere(from + 1, least.length, j -> controls.counts[j] - count > width - 1);
                sum += block % STRIPES == stripe ? controls.weight(from, to) * wrongSideOfRow((from + to - 1) / 2) : 0;
                from = to;
            }
            return sum;
        }

        private double wrongSideOfRow(int row) {
            context.checkCancelled();
            double sum = 0;
            double wrong = 1;
            for (int i = least[row]; i < cases.size() && wrong * cases.weight(i, cases.size()) > NEGLIGIBLE; i++) {
                wrong = truth.below(table(sizes, cases.counts[i], controls.counts[row]));
                sum += cases.weight(i, i + 1) * wrong;
            }
            return sum;
        }
    }
}
