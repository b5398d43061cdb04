package org.samplesize.core.sizing;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.SizeSearch;

/**
 * The cheapest whole design that meets a smooth target. For each size of the more expensive group, it finds the fewest of the
 * other that will do. It first goes to the size at which the cost before rounding is least, and then outward from there for as
 * long as rounding could still make a design cheaper.
 */
final class CheapestCrossing {
    private static final int LONGEST_WALK = 40;

    private final SizeCriterion criterion;
    private final Prices costs;
    private final long least;
    private final long limit;
    private final Predicate<StudySize> isAllowed;
    private final boolean firstIsExpensive;
    private final NavigableMap<Long, Double> unroundedCosts = new TreeMap<>();
    private StudySize best;
    private boolean isProven = true;

    private CheapestCrossing(
            SizeCriterion criterion,
            Prices costs,
            long least,
            long limit,
            Predicate<StudySize> isAllowed,
            StudySize start) {
        this.criterion = criterion;
        this.costs = costs;
        this.least = least;
        this.limit = limit;
        this.isAllowed = isAllowed;
        firstIsExpensive = costs.each().perCase() >= costs.each().perControl();
        best = start;
    }

    /** Searches from a start that meets the target. Each group runs from {@code least} to {@code limit}. */
    static CheapestCrossing search(
            SizeCriterion criterion,
            Prices costs,
            long least,
            long limit,
            Predicate<StudySize> isAllowed,
            StudySize start) {
        CheapestCrossing search = new CheapestCrossing(criterion, costs, least, limit, isAllowed, start);
        long lowest = search.descend(search.firstIsExpensive ? start.first() : start.second());
        search.walk(lowest, 1);
        search.walk(lowest, -1);
        return search;
    }

    StudySize sizes() {
        return best;
    }

    /** False if the walk was cut short. An untried design may then be cheaper, by less than the price of one subject. */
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

    /**
     * Every cost is a multiple of the two prices' greatest common divisor, the grain, so a cheaper design saves at least
     * that.
     */
    private void walk(long from, int direction) {
        double grain = grain();
        for (long expensive = from; expensive >= least && expensive <= limit; expensive += direction) {
            if (unroundedCost(expensive) > costs.of(best) - grain * (1 - 1e-6)) {
                return;
            } else if (Math.abs(expensive - from) == LONGEST_WALK) {
                isProven = false;
                return;
            }
        }
    }

    private double grain() {
        BigDecimal perCase = BigDecimal.valueOf(costs.each().perCase());
        BigDecimal perControl = BigDecimal.valueOf(costs.each().perControl());
        int scale = Math.max(perCase.scale(), perControl.scale());
        return new BigDecimal(
                        perCase.setScale(scale)
                                .unscaledValue()
                                .gcd(perControl.setScale(scale).unscaledValue()),
                        scale)
                .doubleValue();
    }

    private double unroundedCost(long expensive) {
        Double known = unroundedCosts.get(expensive);
        if (known == null) {
            known = tryWith(expensive);
            unroundedCosts.put(expensive, known);
        }
        return known;
    }

    private double tryWith(long expensive) {
        SizePath path =
                firstIsExpensive ? SizePath.besideFirst(expensive, limit) : SizePath.besideSecond(expensive, limit);
        double expensiveCost = costs.of(path.at(0));
        double each = Math.min(costs.each().perCase(), costs.each().perControl());
        // Far past the best cost so far, the exact number no longer matters.
        long most = (long) Math.min((double) limit, (2 * costs.of(best) - expensiveCost) / each + 1);
        Optional<SizeSearch.Found> found = SizeSearch.between(least, Math.max(least, most))
                .startingAt((costs.of(best) - expensiveCost) / each)
                .smallest(other -> criterion.at(path.at(other)))
                .filter(any -> isAllowed.test(path.at(any.size())));
        if (found.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        StudySize sizes = path.at(found.get().size());
        best = costs.isCheaper(sizes, best) ? sizes : best;
        return expensiveCost + each * found.get().fractional();
    }
}
