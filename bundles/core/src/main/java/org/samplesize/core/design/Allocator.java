package org.samplesize.core.design;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.search.SizeSearch;

/** Finds numbers of cases and controls that meet a target: at a ratio, for fixed cases, or at the least cost. */
public final class Allocator {
    /** How far from the profile's optimum to look for a cheaper pair of whole sizes. */
    private static final int POLISH = 10;

    private final CaseControlOptions options;
    private final ToDoubleFunction<GroupSizes> attainment;
    private final double guess;
    private final int lookBack;

    /** The attainment is that of {@link SizeSearch}; the guess is the cases needed with as many controls. */
    public Allocator(CaseControlOptions options, ToDoubleFunction<GroupSizes> attainment, double guess) {
        this(options, attainment, guess, 0);
    }

    /** See {@link SizeSearch#lookingBack}. */
    public Allocator(CaseControlOptions options, ToDoubleFunction<GroupSizes> attainment, double guess, int lookBack) {
        this.options = options;
        this.attainment = attainment;
        this.guess = guess;
        this.lookBack = lookBack;
    }

    /**
     * The sizes that the inputs give or ask for.
     *
     * @throws UnattainableException if none within the limit meets the target
     */
    public Allocation allocate(Inputs inputs) {
        Optional<GroupSizes> given = options.given(inputs);
        if (given.isPresent()) {
            return new Allocation(given.get(), inputs);
        }
        Optional<Long> cases = inputs.find(options.cases());
        if (cases.isPresent()) {
            return new Allocation(besideCases(cases.get()), inputs);
        }
        Optional<Double> ratio = CaseControlOptions.fixedRatio(inputs);
        if (ratio.isPresent()) {
            long found = atRatio(ratio.get(), guess, lookBack)
                    .orElseThrow(() -> pastLimit(options.limit()))
                    .size();
            return new Allocation(GroupSizes.atRatio(found, ratio.get()), inputs);
        }
        return cheapest(inputs);
    }

    /** The refusal for a target that needs a group larger than the limit. */
    public static UnattainableException pastLimit(long limit) {
        return new UnattainableException("The target needs more than " + Prose.whole(limit)
                + " subjects in a group, which is this method's limit. Try a less demanding target.");
    }

    private GroupSizes besideCases(long cases) {
        if (attainment.applyAsDouble(new GroupSizes(cases, options.limit())) < 1) {
            throw new UnattainableException("With " + Prose.count(cases, "case") + ", even "
                    + Prose.count(options.limit(), "control") + " would not meet the target. Raise --cases, or leave"
                    + " out --cases and --solve to find both sizes.");
        }
        return new GroupSizes(
                cases, controlsFor(cases, guess, lookBack).orElseThrow().size());
    }

    /** The variance goes roughly as 1/cases + 1/controls, which carries a guess from one ratio to another. */
    private Optional<SizeSearch.Found> atRatio(double ratio, double casesIfEqual, int sizesBack) {
        return SizeSearch.between(1, GroupSizes.mostCases(ratio, options.limit()))
                .startingAt(casesIfEqual * (1 + 1 / ratio) / 2)
                .lookingBack(sizesBack)
                .smallest(cases -> attainment.applyAsDouble(GroupSizes.atRatio(cases, ratio)));
    }

    private Optional<SizeSearch.Found> controlsFor(long cases, double start, int sizesBack) {
        return SizeSearch.between(1, options.limit())
                .startingAt(start)
                .lookingBack(sizesBack)
                .smallest(controls -> attainment.applyAsDouble(new GroupSizes(cases, controls)));
    }

    private Allocation cheapest(Inputs inputs) {
        Costs costs = Costs.from(inputs);
        double[] casesIfEqual = {guess};
        DoubleUnaryOperator cost = ratio -> atRatio(ratio, casesIfEqual[0], 0)
                .map(found -> {
                    casesIfEqual[0] = found.fractional() * 2 / (1 + 1 / ratio);
                    return costs.of(found.fractional(), Math.max(1, ratio * found.fractional()));
                })
                .orElse(Double.POSITIVE_INFINITY);
        RatioProfile profile = RatioProfile.of(cost, Math.sqrt(costs.perCase() / costs.perControl()))
                .orElseThrow(() -> pastLimit(options.limit()));
        long cases = atRatio(profile.best(), casesIfEqual[0], lookBack)
                .orElseThrow(() -> pastLimit(options.limit()))
                .size();
        return new Allocation(polish(GroupSizes.atRatio(cases, profile.best()), costs), inputs, profile);
    }

    /** Tries nearby numbers of cases, each with its fewest controls, while unrounded sizes could still be cheaper. */
    private GroupSizes polish(GroupSizes start, Costs costs) {
        GroupSizes best = start;
        for (int direction : new int[] {1, -1}) {
            double controls = (double) start.controls();
            for (int step = direction > 0 ? 0 : 1; step <= POLISH; step++) {
                long cases = start.cases() + (long) direction * step;
                Optional<SizeSearch.Found> found =
                        cases < 1 || cases > options.limit() ? Optional.empty() : controlsFor(cases, controls, 0);
                if (found.isEmpty()
                        || (step > 1 && costs.of((double) cases, found.get().fractional()) > costs.of(best))) {
                    break;
                }
                GroupSizes sizes = new GroupSizes(cases, found.get().size());
                best = costs.of(sizes) < costs.of(best) ? sizes : best;
                controls = found.get().fractional() - direction * costs.perCase() / costs.perControl();
            }
        }
        return best;
    }
}
