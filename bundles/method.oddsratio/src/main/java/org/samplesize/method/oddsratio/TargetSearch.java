package org.samplesize.method.oddsratio;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.SampleSizing;
import org.samplesize.core.sizing.SizeCriterion;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;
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
    private final SizeCriterion criterion;
    private final double guess;

    TargetSearch(IntervalRequest request, ToDoubleFunction<StudySize> attainment, double guess) {
        this.request = request;
        this.guess = guess;
        model = request.model();
        criterion = SizeCriterion.of(attainment, this::teeth).settledFrom(new StudySize(settled(0), settled(1)));
    }

    /** Whether no subjects are needed: every size meets the target, the prior alone included. */
    boolean isMetByEveryStudy() {
        refuseIfLargeStudiesFail();
        return criterion
                .lasting(request.pathOrEqualGroups(), 0, 0)
                .filter(found -> found.size() == 0)
                .isPresent();
    }

    /** The lasting sizes. Only the exact engine can judge a study with an empty group, so only it may choose one. */
    Sizing sizing() {
        refuseIfLargeStudiesFail();
        if (model.design().hasTwoGroups()) {
            return search(request.engine() == EngineChoice.EXACT ? 0 : 1).answer(request.groups());
        }
        LastingSize found = criterion
                .lasting(request.pathOrEqualGroups(), 1, guess)
                .orElseThrow(() -> GroupSearch.pastLimit(OddsRatioFamily.LIMIT));
        return SampleSizing.found(request.counted(), found, request.groups().enrolment());
    }

    RatioProfile profile() {
        refuseIfLargeStudiesFail();
        return search(1).profile(request.groups().prices().each());
    }

    /** The cases that meet the target at this ratio. */
    long casesAt(double ratio) {
        return search(1).firstGroupAt(ratio);
    }

    Sizing atBestRatio(RatioProfile profile) {
        return search(1).atBestRatio(request.groups(), profile);
    }

    /**
     * Refuses a target that the largest studies miss. Under some priors and criteria the length levels off or grows with the
     * size, though a generous target may still be met up to the largest study allowed.
     */
    private void refuseIfLargeStudiesFail() {
        IntervalCriterion kind = request.target().criterion();
        SizePath path = request.pathOrEqualGroups();
        StudySize largest = path.at(path.most());
        if (request.hasHeavyTail()
                && (request.path().isEmpty() || !ExactEngine.serves(model) || !criterion.isMetBy(largest))) {
            throw Obstacles.heavyTail(request);
        } else if ((kind == IntervalCriterion.WOC || kind == IntervalCriterion.PGT1)
                && (model.scale() == Scale.RATIO || !criterion.isMetBy(largest))) {
            throw Obstacles.worstTable(request);
        }
    }

    private GroupSearch search(long fewestInGroup) {
        return new GroupSearch(criterion, guess, fewestInGroup, OddsRatioFamily.LIMIT);
    }

    /**
     * A criterion has teeth, that is, it can worsen as a subject is added, only where whole tables are summed. Sampling blurs
     * those steps, and the size then has a standard error instead.
     */
    private Teeth teeth(StudySize sizes) {
        boolean summed =
                ExactEngine.serves(model) ? ExactEngine.listsCounts(sizes) : SampledEngine.listsTables(model, sizes);
        return request.engine() == EngineChoice.EXACT
                        && request.target().criterion().movesInSteps()
                        && summed
                ? Teeth.ANY
                : Teeth.NONE;
    }

    /** The size of a group (0 for cases, 1 for controls) beyond which more subjects no longer lengthen the interval. */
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
