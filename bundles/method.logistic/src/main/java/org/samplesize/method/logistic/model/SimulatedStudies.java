package org.samplesize.method.logistic.model;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.sampling.Replicates;

/** Draws whole tables, not subjects, and applies the planned test to each. */
public final class SimulatedStudies {
    private static final int BLOCK = 5000;

    private final double[] cases;
    private final double[] controls;
    private final ToLongFunction<UniformRandomProvider> caseCount;
    private final long total;

    /** How many studies rejected, and how many had an empty cell among those that the term needs. */
    public record Tally(long rejections, long empty) {}

    private SimulatedStudies(Cells shares, long total, ToLongFunction<UniformRandomProvider> caseCount) {
        this.cases = inTurn(shares::cases);
        this.controls = inTurn(shares::controls);
        this.total = total;
        this.caseCount = caseCount;
    }

    /** The numbers of cases and controls are fixed. */
    public static SimulatedStudies ofGroups(Cells shares, GroupSizes sizes) {
        return new SimulatedStudies(shares, sizes.total(), random -> sizes.cases());
    }

    /** Only the total is fixed. */
    public static SimulatedStudies ofCohort(Cells shares, long total) {
        double risk = 1 / (1 + shares.ratio());
        return new SimulatedStudies(shares, total, random -> Binomials.draw(total, risk, random));
    }

    /** The test is given the value of its statistic, and says whether it rejects. */
    public Tally run(TermTest test, Term term, DoublePredicate rejects, long runs, long seed, Context context) {
        int blocks = (int) ((runs + BLOCK - 1) / BLOCK);
        List<Tally> tallies = Replicates.simulate(context, "Simulating studies", seed, blocks, (block, random) -> {
            long rejections = 0;
            long empty = 0;
            for (long run = (long) block * BLOCK; run < Math.min(runs, (block + 1L) * BLOCK); run++) {
                long caseTotal = caseCount.applyAsLong(random);
                Cells counts = new Cells(split(caseTotal, cases, random), split(total - caseTotal, controls, random));
                rejections += rejects.test(test.statistic(counts, term)) ? 1 : 0;
                empty += counts.smallest(term) == 0 ? 1 : 0;
            }
            return new Tally(rejections, empty);
        });
        return new Tally(
                tallies.stream().mapToLong(Tally::rejections).sum(),
                tallies.stream().mapToLong(Tally::empty).sum());
    }

    /** The chance of each cell for a subject who is in none before it. */
    private static double[] inTurn(IntToDoubleFunction share) {
        double[] chances = new double[Cells.COUNT];
        double rest = 0;
        for (int i = Cells.COUNT - 1; i >= 0; i--) {
            rest += share.applyAsDouble(i);
            chances[i] = share.applyAsDouble(i) / rest;
        }
        return chances;
    }

    private static double[] split(long subjects, double[] chances, UniformRandomProvider random) {
        double[] counts = new double[Cells.COUNT];
        long left = subjects;
        for (int i = 0; i < Cells.COUNT - 1; i++) {
            long drawn = Binomials.draw(left, chances[i], random);
            counts[i] = (double) drawn;
            left -= drawn;
        }
        counts[Cells.COUNT - 1] = (double) left;
        return counts;
    }
}
