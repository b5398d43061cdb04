package org.samplesize.core.design;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.samplesize.core.search.SizeSearch;

/**
 * The cheapest whole design that meets a smooth target. It varies the dearer group, with the fewest of the other beside
 * it: first to the least unrounded cost, and then outward for as long as rounding could still favour a design.
 */
final class CheapestCrossing {
    private static final int LONGEST_WALK = 40;

    private final GroupCriterion criterion;
    private final Costs costs;
    private final long least;
    private final long limit;
    private final Predicate<GroupSizes> isAllowed;
    private final boolean casesAreDearer;
    private final NavigableMap<Long, Double> unroundedCosts = new TreeMap<>();
    private GroupSizes best;
    private boolean isProven = true;

    /** Each group runs from {@code least} to {@code limit}, and the start meets the target. */
    CheapestCrossing(
            GroupCriterion criterion,
            Costs costs,
            long least,
            long limit,
            Predicate<GroupSizes> isAllowed,
            GroupSizes start) {
        this.criterion = criterion;
        this.costs = costs;
        this.least = least;
        this.limit = limit;
        this.isAllowed = isAllowed;
        casesAreDearer = costs.perCase() >= costs.perControl();
        best = start;
        long lowest = descend(casesAreDearer ? start.cases() : start.controls());
        walk(lowest, 1);
        walk(lowest, -1);
    }

    GroupSizes sizes() {
        return best;
    }

    /** False if a design that is cheaper, by less than one subject, may have been left untried. */
    boolean isProven() {
        return isProven;
    }

    private long descend(long start) {
        long here = start;
        long step = 1 + start / 50;
        while (step > 0) {
            long down = Math.max(least, here - step);
            long up = Math.min(limit, here + step);
            double cost = unroundedCost(here);
            if (unroundedCost(down) < cost || unroundedCost(up) < cost) {
                here = unroundedCost(down) < cost ? down : up;
                step *= 2;
            } else {
                step = step == 1 ? 0 : Math.max(1, step / 4);
            }
        }
        return here;
    }

    /** Costs are multiples of a grain, so a cheaper design must save at least that. */
    private void walk(long from, int direction) {
        double grain = grain();
        for (long dear = from; dear >= least && dear <= limit; dear += direction) {
            if (unroundedCost(dear) > costs.of(best) - grain * (1 - 1e-6)) {
                return;
            } else if (Math.abs(dear - from) == LONGEST_WALK) {
                isProven = false;
                return;
            }
        }
    }

    private double grain() {
        BigDecimal perCase = BigDecimal.valueOf(costs.perCase());
        BigDecimal perControl = BigDecimal.valueOf(costs.perControl());
        int scale = Math.max(perCase.scale(), perControl.scale());
        return new BigDecimal(
                        perCase.setScale(scale)
                                .unscaledValue()
                                .gcd(perControl.setScale(scale).unscaledValue()),
                        scale)
                .doubleValue();
    }

    private double unroundedCost(long dear) {
        Double known = unroundedCosts.get(dear);
        if (known == null) {
            known = tryWith(dear);
            unroundedCosts.put(dear, known);
        }
        return known;
    }

    private double tryWith(long dear) {
        LongFunction<GroupSizes> path =
                other -> casesAreDearer ? new GroupSizes(dear, other) : new GroupSizes(other, dear);
        double dearCost = costs.of(path.apply(0));
        double each = Math.min(costs.perCase(), costs.perControl());
        // Far past the best cost so far, the exact number no longer matters.
        long most = (long) Math.min((double) limit, (2 * costs.of(best) - dearCost) / each + 1);
        Optional<SizeSearch.Found> found = SizeSearch.between(least, Math.max(least, most))
                .startingAt((costs.of(best) - dearCost) / each)
                .smallest(other -> criterion.at(path.apply(other)))
                .filter(any -> isAllowed.test(path.apply(any.size())));
        if (found.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        GroupSizes sizes = path.apply(found.get().size());
        best = costs.isCheaper(sizes, best) ? sizes : best;
        return dearCost + each * found.get().fractional();
    }
}
