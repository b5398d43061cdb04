package org.samplesize.method.hierarchical.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;

/** Finds sizes by a criterion that has no simulation noise. */
public record ExactSearch(DesignRange sizes, Goal goal, ToDoubleFunction<ClusterDesign> criterion) {
    public JudgedDesign judge(ClusterDesign design) {
        return answer(design, criterion.applyAsDouble(design));
    }

    /** Finds the lasting size from {@code least} on. The result is empty if none in the range will do. */
    public Optional<JudgedDesign> solve(long least) {
        Map<Long, Double> known = new HashMap<>();
        LongToDoubleFunction achieved = size -> known.computeIfAbsent(size, n -> criterion.applyAsDouble(sizes.at(n)));
        boolean priorMeets = least == 0 && goal.margin(achieved.applyAsDouble(0)) >= 0;
        return SizeSearch.between(least, sizes.most())
                .startingAt(priorMeets ? 0 : (double) sizes.guess(goal))
                .withTeeth(size -> Teeth.NONE)
                .settledFrom(priorMeets ? sizes.settled() : 0)
                .lasting(size -> Math.exp(2 * goal.margin(achieved.applyAsDouble(size))))
                .map(found -> answer(sizes.at(found.size()), achieved.applyAsDouble(found.size()))
                        .despite(found.smaller()));
    }

    public UnattainableException unattainable() {
        return sizes.unattainable(goal, sizes.most(), criterion.applyAsDouble(sizes.at(sizes.most())));
    }

    private JudgedDesign answer(ClusterDesign design, double achieved) {
        return new JudgedDesign(design, AchievedPrecision.exact(achieved), OptionalDouble.empty());
    }
}
