package org.samplesize.method.oddsratio;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.Allocator;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.GroupCriterion;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.oddsratio.engine.SampledEngine;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.TableModel;

/** The search for lasting sizes, with what is known of how each criterion moves as a study grows. */
final class TargetSearch {
    /** Data can lengthen an interval until they outweigh the prior, which they do at this many times its counts. */
    private static final int OUTWEIGHING = 8;

    private final IntervalRequest request;
    private final TableModel model;
    private final GroupCriterion criterion;
    private final double guess;

    TargetSearch(IntervalRequest request, ToDoubleFunction<GroupSizes> attainment, double guess) {
        this.request = request;
        this.guess = guess;
        model = request.model();
        criterion = GroupCriterion.of(attainment, this::teeth).settledFrom(new GroupSizes(settled(0), settled(1)));
    }

    /** Whether no subjects are needed: every size meets the target, the prior alone included. */
    boolean isMetByEveryStudy() {
        refuseIfLargeStudiesFail();
        SizePath path = path();
        return criterion
                .lasting(path::at, 0, path.most(), 0)
                .filter(found -> found.size() == 0)
                .isPresent();
    }

    Allocation allocation() {
        refuseIfLargeStudiesFail();
        if (model.design().hasTwoGroups()) {
            return (request.engine() == EngineChoice.EXACT ? allocator().allowingEmptyGroups() : allocator())
                    .allocate(request.inputs());
        }
        SizePath path = path();
        LastingSize found = criterion
                .lasting(path::at, 1, path.most(), guess)
                .orElseThrow(() -> Allocator.pastLimit(OddsRatioFamily.LIMIT));
        return Allocation.lasting(GroupNames.CASE_CONTROL, found, path::at, request.inputs());
    }

    RatioProfile profile() {
        refuseIfLargeStudiesFail();
        return allocator().profile(Costs.from(request.inputs()));
    }

    /** The cases that meet the target at this ratio. */
    long casesAt(double ratio) {
        return criterion
                .lasting(
                        cases -> GroupSizes.atRatio(cases, ratio),
                        1,
                        GroupSizes.mostCases(ratio, OddsRatioFamily.LIMIT),
                        guess * (1 + 1 / ratio) / 2)
                .orElseThrow(() -> Allocator.pastLimit(OddsRatioFamily.LIMIT))
                .size();
    }

    Allocation atBestRatio(RatioProfile profile) {
        return allocator().atBestRatio(request.inputs(), profile);
    }

    /** Some criteria level off or grow. A generous target may still be met, up to the largest study allowed. */
    private void refuseIfLargeStudiesFail() {
        IntervalCriterion kind = request.target().criterion();
        GroupSizes largest = path().at(path().most());
        if (request.hasHeavyTail()
                && (request.path().isEmpty() || !ExactEngine.serves(model) || !criterion.isMetBy(largest))) {
            throw Obstacles.heavyTail(request);
        } else if ((kind == IntervalCriterion.WOC || kind == IntervalCriterion.PGT1)
                && (model.scale() == Scale.RATIO || !criterion.isMetBy(largest))) {
            throw Obstacles.worstTable(request);
        }
    }

    private Allocator allocator() {
        return Allocator.of(OddsRatioFamily.GROUPS.groups(), criterion, guess);
    }

    private SizePath path() {
        return request.path().orElse(SizePath.atRatio(1));
    }

    /** Sampled tables blur the steps of a criterion, and there the size has a standard error. */
    private Teeth teeth(GroupSizes sizes) {
        boolean summed =
                ExactEngine.serves(model) ? ExactEngine.listsCounts(sizes) : SampledEngine.listsTables(model, sizes);
        return request.engine() == EngineChoice.EXACT
                        && request.target().criterion().wiggles()
                        && summed
                ? Teeth.ANY
                : Teeth.NONE;
    }

    private long settled(int group) {
        if (request.hasHeavyTail()) {
            return OddsRatioFamily.LIMIT;
        }
        return outweighing(IntStream.range(0, model.cells())
                .filter(cell -> cell / model.cellsPerGroup() == group)
                .mapToDouble(cell -> Math.max(model.prior(cell), model.analysisPrior(cell)))
                .sum());
    }

    /** The size of a group whose data outweigh so many prior counts. */
    static long outweighing(double counts) {
        return (long) Math.ceil(OUTWEIGHING * counts);
    }
}
