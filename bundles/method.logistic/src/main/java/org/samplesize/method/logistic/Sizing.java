package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.Family.GROUPS;
import static org.samplesize.method.logistic.Family.LIMIT;
import static org.samplesize.method.logistic.Family.TOTAL;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.Allocator;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupCriterion;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;

/**
 * Finds the whole sizes whose reported power reaches the target. The closed form only starts the search, so that size
 * and power invert one another exactly.
 */
record Sizing(PowerFormula formula, double oddsRatio, double power, Inputs inputs) {
    /** The size, if the user fixed all of it. */
    static Optional<Size> given(Inputs inputs, boolean cohort) {
        if (cohort) {
            return inputs.find(TOTAL).map(total -> new Size.Cohort(total, Dropout.from(inputs)));
        }
        return GROUPS.given(inputs)
                .or(() -> inputs.find(TOTAL).map(total -> split(total, inputs)))
                .map(sizes -> Size.Groups.of(new Allocation(sizes, inputs), inputs));
    }

    Size cohort() {
        LastingSize found = SizeSearch.between(2, LIMIT)
                .startingAt(formula.subjects(oddsRatio, 1, power))
                .withTeeth(total -> Teeth.NONE)
                .lasting(total -> formula.power(oddsRatio, 1, total) / power)
                .orElseThrow(() -> new UnattainableException("The target needs more than " + Prose.whole(LIMIT)
                        + " subjects, which is this method's limit. Try a less demanding target."));
        return new Size.Cohort(found.size(), Dropout.from(inputs));
    }

    Size groups() {
        if (inputs.find(CaseControlOptions.RATIO).filter(NumberOrWord::isWord).isPresent()) {
            return cheapest();
        }
        inputs.find(GROUPS.cases()).ifPresent(this::requireEnoughCases);
        double ratio = CaseControlOptions.fixedRatio(inputs).orElse(1.0);
        // The formula is smooth, but rounding the controls up moves the ratio from one size to the next.
        return Size.Groups.of(allocator(ratio, Teeth.ANY).allocate(inputs), inputs);
    }

    private Allocator allocator(double ratio, Teeth teeth) {
        // The allocator takes its guess as for equal groups, and scales it back by this factor.
        double guess = cases(ratio) * 2 / (1 + 1 / ratio);
        return Allocator.of(GROUPS, GroupCriterion.of(this::attainment, sizes -> teeth), guess);
    }

    private static GroupSizes split(long total, Inputs inputs) {
        double ratio = CaseControlOptions.fixedRatio(inputs).orElseThrow();
        long cases = Math.max(1, Math.min(total - 1, Math.round(total / (1 + ratio))));
        return new GroupSizes(cases, total - cases);
    }

    private double attainment(GroupSizes sizes) {
        return formula.power(oddsRatio, sizes) / power;
    }

    /** Unrounded, but with at least one subject in each group. */
    private double cases(double ratio) {
        return Math.max(Math.max(1, 1 / ratio), formula.subjects(oddsRatio, ratio, power) / (1 + ratio));
    }

    private void requireEnoughCases(long cases) {
        double most = formula.power(oddsRatio, new GroupSizes(cases, LIMIT));
        if (most < power) {
            String advice = SizeSearch.between(cases, LIMIT)
                    .lasting(n -> attainment(new GroupSizes(n, LIMIT)))
                    .map(found -> "Raise --cases to " + Prose.whole(found.size()) + " or more, or leave out --cases"
                            + " and --solve to find both sizes.")
                    .orElse("More cases would not help within this method's limit. Try a less demanding target.");
            throw new UnattainableException("With " + Prose.count(cases, "case") + ", the power levels off at "
                    + Prose.percent(most) + " as controls are added, short of " + Prose.exactPercent(power) + ". "
                    + advice);
        }
    }

    private Size cheapest() {
        Costs costs = Costs.from(inputs);
        DoubleUnaryOperator cost = ratio -> cases(ratio) * costs.of(1, ratio);
        RatioProfile rough = RatioProfile.of(cost, Math.sqrt(costs.perCase() / costs.perControl()))
                .orElseThrow(() -> Allocator.pastLimit(LIMIT));
        double ratio = refine(rough, cost);
        RatioProfile profile = new RatioProfile(ratio, rough.lowest(), rough.highest(), rough.costs());
        return new Size.Groups(allocator(ratio, Teeth.NONE).cheapest(inputs, profile), ratio);
    }

    /** The cost is smooth here, so a minimiser can improve on the profile's spline. */
    private static double refine(RatioProfile rough, DoubleUnaryOperator cost) {
        List<Curve.Point> tried = rough.costs();
        double least = Math.max(tried.get(0).x(), rough.best() / Math.sqrt(2));
        double most = Math.min(tried.get(tried.size() - 1).x(), rough.best() * Math.sqrt(2));
        if (least >= most) {
            return rough.best();
        }
        return new BrentOptimizer(1e-9, 1e-12)
                .optimize(
                        new MaxEval(10_000),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(least, most))
                .getPoint();
    }
}
