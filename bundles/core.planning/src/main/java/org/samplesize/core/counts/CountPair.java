package org.samplesize.core.counts;

import java.util.Optional;
import java.util.function.LongFunction;
import org.samplesize.core.power.Rejection;

/**
 * Two independent counts, taken one total at a time. Given the total, the chance that the first count is a is in proportion to
 * first(a) second(total - a). So two lists of chances serve every total, and a sum needs only a product for each outcome.
 */
public final class CountPair {
    /** The outcomes whose chance is below this share of alpha add up to about 1e-12 of it, and are left out. */
    private static final double NEGLIGIBLE = 1e-17;

    /**
     * Under the null hypothesis, a group's counts are listed while their chance is at least {@code DEEPEST} times that of the
     * likeliest count. The lists then reach far enough into both tails to test any total of the two groups whose likeliest split
     * has a chance of {@code LEAST_PEAK} or more.
     */
    private static final double DEEPEST = 1e-80;

    private static final double LEAST_PEAK = 1e-50;

    /** With a larger alpha, or with fewer likely counts, a test's boundary may lie beyond the peak of the distribution. */
    private static final double MOST_ALPHA = 0.25;

    private static final int FEWEST_COUNTS = 8;

    /** About how many standard deviations the counts that bear on a p-value span. */
    private static final double KEPT_SDS = 15;

    private final CountDistribution.Masses first;
    private final CountDistribution.Masses second;
    private final Rejection test;

    /** The values of the first count from {@code low} to {@code high}, with both included. */
    private record Run(long low, long high) {}

    private CountPair(CountDistribution.Masses first, CountDistribution.Masses second, Rejection test) {
        this.test = test;
        this.first = first;
        this.second = second;
    }

    /** The counts as they truly fall, for {@link #chanceOf} and {@link #chanceOfRejecting}. */
    public static CountPair of(CountDistribution first, CountDistribution second, Rejection test) {
        return new CountPair(first.masses(), second.masses(), test);
    }

    /** The counts under a null hypothesis, for {@link #accepted}. Their mean total should be near the true one. */
    public static CountPair underNull(CountDistribution first, CountDistribution second, Rejection test) {
        return new CountPair(first.masses(DEEPEST), second.masses(DEEPEST), test);
    }

    long leastTotal() {
        return first.first() + second.first();
    }

    long mostTotal() {
        return first.end() + second.end() - 2;
    }

    /** The chance that the two counts add up to this total. */
    public double chanceOf(long total) {
        Run likely = likelierThan(NEGLIGIBLE * test.alpha(), total, likeliest(total));
        return sum(total, likely.low(), likely.high());
    }

    /** The chance that the counts add up to this total, and that the first is not among those accepted. */
    public double chanceOfRejecting(long total, LongFunction<AcceptedCounts> acceptedByTotal) {
        Run likely = likelierThan(NEGLIGIBLE * test.alpha(), total, likeliest(total));
        if (likely.low() > likely.high()) {
            return 0;
        }
        AcceptedCounts accepted = acceptedByTotal.apply(total);
        long low = Math.max(likely.low(), Math.min(likely.high() + 1, accepted.low()));
        long high = Math.max(low - 1, Math.min(likely.high(), accepted.high()));
        return sum(total, likely.low(), low - 1) + sum(total, high + 1, likely.high());
    }

    /**
     * The first counts that the exact test accepts at this total. The far tails are added up whole, and only the counts near the
     * boundary are taken one by one. The result is empty where that short cut is not safe: use {@link AcceptedCounts#of} then.
     */
    public Optional<AcceptedCounts> accepted(long total) {
        long mode = likeliest(total);
        double peak = at(total, mode);
        if (!(peak >= LEAST_PEAK) || test.alpha() > MOST_ALPHA) {
            return Optional.empty();
        }
        Run kept = likelierThan(peak * AcceptedCounts.negligible(test), total, mode);
        Run body = likelierThan(peak * heightBeyondTheBoundary((kept.high() - kept.low()) / KEPT_SDS), total, mode);
        if (body.high() - body.low() < FEWEST_COUNTS) {
            return Optional.empty();
        }
        double below = sum(total, kept.low(), body.low() - 1);
        double above = sum(total, body.high() + 1, kept.high());
        double scale = 1 / (below + sum(total, body.low(), body.high()) + above);
        if (scale * (test.sides() == 2 ? below + above : Math.max(below, above)) > test.alpha()) {
            return Optional.empty();
        }
        return Optional.of(AcceptedCounts.between(
                count -> scale * at(total, count), body.low(), body.high(), scale * below, scale * above, test));
    }

    /**
     * A share of the peak's chance that is likely to lie just outside the accepted counts. At the critical value z, a normal
     * density has exp(-z^2 / 2) of its peak. The leeway allows for whole counts and for skewness, which both matter as 1 /
     * sd.
     */
    private double heightBeyondTheBoundary(double sd) {
        double z = test.critical();
        double leeway = (1 + z + z * z * z / 4) / sd;
        return Math.exp(-z * z / 2 - Math.min(1, leeway));
    }

    private long likeliest(long total) {
        return Threshold.first(least(total), most(total) - 1, count -> at(total, count + 1) < at(total, count));
    }

    /** The outcomes of this total whose chance is above the floor. They lie around the mode, and there may be none. */
    private Run likelierThan(double floor, long total, long mode) {
        if (!(at(total, mode) > floor)) {
            return new Run(mode, mode - 1);
        }
        return new Run(
                Threshold.first(least(total), mode, count -> at(total, count) > floor),
                Threshold.first(mode, most(total), count -> at(total, count) <= floor) - 1);
    }

    private long least(long total) {
        return Math.max(first.first(), total - second.end() + 1);
    }

    private long most(long total) {
        return Math.min(first.end() - 1, total - second.first());
    }

    private double at(long total, long count) {
        return first.at(count) * second.at(total - count);
    }

    private double sum(long total, long low, long high) {
        return first.sumOfProducts(second, total, low, high);
    }
}
