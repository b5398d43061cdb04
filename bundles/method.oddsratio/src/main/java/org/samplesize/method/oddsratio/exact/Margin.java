package org.samplesize.method.oddsratio.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.method.oddsratio.engine.LogSum;

/**
 * One group's possible numbers of exposed subjects, in rising order. Each is an atom: a count with a weight. A small group
 * has an atom for every whole count. In a large one the middle of the sum becomes an integral, with atoms at fractional
 * counts, so that the cost does not grow with the size.
 */
final class Margin {
    /** Up to this size, the probability of a set of tables has an atom for each count. */
    static final int MOST_WHOLE = 50_000;

    /** Atoms whose share of any mean is below exp(-25) of the largest are dropped. */
    private static final double NEGLIGIBLE = 25;

    /**
     * Counts within this distance of 0 or of the group's size stay whole. Their weight passes to the integral gradually,
     * along a normal curve with the mean and standard deviation below, which is wide enough to keep both sums accurate.
     */
    private static final int END = 45;

    private static final double HANDOVER = 25;
    private static final double HANDOVER_SD = 2.5;
    private static final double FIRST_FRACTIONAL = 6;

    final BetaBinomial distribution;
    final double[] counts;

    /** For each atom, the log probability that a whole count would have at its place. */
    final double[] logChances;

    final double[] logWeights;

    /** The weight of the atoms before each index. */
    final double[] before;

    /** Whether the atoms that are too improbable to matter are dropped. */
    enum Tails {
        TRIMMED,
        KEPT
    }

    private record Atom(double count, double logChance, double logWeight) {}

    private Margin(BetaBinomial distribution, List<Atom> all, double growth, Tails tails) {
        this.distribution = distribution;
        double floor = all.stream().mapToDouble(Atom::logWeight).max().orElseThrow() - NEGLIGIBLE;
        all.removeIf(atom -> tails == Tails.TRIMMED && importance(distribution, atom, growth) < floor);
        int size = all.size();
        counts = new double[size];
        logChances = new double[size];
        logWeights = new double[size];
        before = new double[size + 1];
        for (int i = 0; i < size; i++) {
            counts[i] = all.get(i).count();
            logChances[i] = all.get(i).logChance();
            logWeights[i] = all.get(i).logWeight();
        }
        double logTotal = LogSum.of(logWeights);
        for (int i = 0; i < size; i++) {
            logWeights[i] -= logTotal;
            before[i + 1] = before[i] + Math.exp(logWeights[i]);
        }
    }

    /**
     * A margin for the mean of a smooth term that grows no faster than exp(growth |log odds|). Under a weak analysis prior, a
     * table with an empty cell breaks any such bound, so there the tails must be kept.
     */
    static Margin forMean(BetaBinomial distribution, double growth, Tails tails) {
        return new Margin(
                distribution,
                distribution.n() <= 400 ? whole(distribution) : thinned(distribution, smoothStep(distribution), growth),
                growth,
                tails);
    }

    /** A margin for the probability of a set of tables. The sharp edge of a set needs many more atoms than a mean does. */
    static Margin forSets(BetaBinomial distribution) {
        if (distribution.n() <= MOST_WHOLE) {
            return new Margin(distribution, whole(distribution), 0, Tails.TRIMMED);
        }
        return new Margin(distribution, thinned(distribution, smoothStep(distribution) / 60, 0), 0, Tails.TRIMMED);
    }

    int size() {
        return counts.length;
    }

    /** The probability of the atoms from one index up to, but not including, another. */
    double weight(int from, int to) {
        return before[to] - before[from];
    }

    /** The log odds of the two posterior cells. */
    static double logOdds(BetaBinomial distribution, double count) {
        return Math.log((distribution.a() + count) / (distribution.b() + distribution.n() - count));
    }

    private static double importance(BetaBinomial distribution, Atom atom, double growth) {
        return atom.logWeight()
                + growth
                        * Math.abs(logOdds(distribution, atom.count()) - Math.log(distribution.a() / distribution.b()));
    }

    /** The integral's step in log odds. It is well within the least standard deviation that the observed log odds can have. */
    private static double smoothStep(BetaBinomial distribution) {
        return Math.min(0.05, 0.4 * Math.sqrt(1 / distribution.a() + 1 / distribution.b() + 4.0 / distribution.n()));
    }

    private static List<Atom> whole(BetaBinomial distribution) {
        List<Atom> atoms = new ArrayList<>();
        double logChance = 0;
        for (int count = 0; count <= distribution.n(); count++) {
            atoms.add(new Atom(count, logChance, logChance));
            logChance += Math.log(distribution.stepRatio(count));
        }
        return atoms;
    }

    /**
     * The atoms of a large group: whole counts at the ends, and between them a trapezoid rule in logit(count / n), laid
     * outward from the prior mean.
     */
    private static List<Atom> thinned(BetaBinomial distribution, double step, double growth) {
        double n = (double) distribution.n();
        List<Atom> atoms = new ArrayList<>();
        for (int fromEnd = 0; fromEnd < END; fromEnd++) {
            for (double count : new double[] {fromEnd, n - fromEnd}) {
                double logChance = distribution.logProbability(count);
                atoms.add(new Atom(count, logChance, logChance + logNormalTail(fromEnd - HANDOVER)));
            }
        }
        double furthest = Math.log(n / FIRST_FRACTIONAL - 1);
        double start = Math.max(-furthest, Math.min(furthest, Math.log(distribution.a() / distribution.b())));
        double largest = Double.NEGATIVE_INFINITY;
        for (int direction : new int[] {1, -1}) {
            for (int i = direction > 0 ? 0 : -1; Math.abs(start + i * step) <= furthest; i += direction) {
                double count = n / (1 + Math.exp(-start - i * step));
                double logChance = distribution.logProbability(count);
                double logWeight = logChance + Math.log(step * count * (n - count) / n);
                largest = Math.max(largest, logWeight);
                if (importance(distribution, new Atom(count, logChance, logWeight), growth) < largest - NEGLIGIBLE) {
                    break;
                }
                atoms.add(new Atom(count, logChance, logWeight + logNormalTail(HANDOVER - Math.min(count, n - count))));
            }
        }
        atoms.sort(Comparator.comparingDouble(Atom::count));
        return atoms;
    }

    private static double logNormalTail(double distance) {
        return distance < HANDOVER - END ? 0 : Math.log(Normal.above(distance / HANDOVER_SD));
    }
}
