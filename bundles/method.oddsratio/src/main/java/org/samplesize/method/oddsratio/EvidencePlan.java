package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.samplesize.api.Context;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.design.Chance;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.core.sizing.SizeCriterion;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.method.oddsratio.exact.ConvincingChance;
import org.samplesize.method.oddsratio.exact.ExactEngine;

/**
 * A case-control study sized by its chance of convincing, and the chances that it has.
 *
 * @param ceiling the design prior's probability that the claim is true
 * @param conditional the chance of convincing if the claim is true. It is empty if the prior all but rules the claim out
 * @param falsePositiveRate the chance of convincing if the odds ratio is the threshold
 */
record EvidencePlan(
        GroupSizing sizing,
        double ceiling,
        double overall,
        OptionalDouble conditional,
        double falsePositiveRate,
        boolean convincesWithoutData,
        Optional<CriterionCurve> curve) {
    /** A conditional chance is divided by the ceiling, and has no good digits where the ceiling is smaller than this. */
    private static final double LEAST_CEILING = 1e-4;

    static EvidencePlan solve(EvidenceRequest request, Context context) {
        ConvincingChance chances = chances(request, context);
        double ceiling = chances.ceiling();
        if (request.chance() == Chance.CONDITIONAL && ceiling < LEAST_CEILING) {
            throw new InvalidInputException(
                    Chance.OPTION,
                    "--chance conditional: --prior all but rules out that " + request.claim()
                            + ". Check --direction, --threshold and the order of the cells.");
        }
        ToDoubleFunction<StudySize> planned =
                request.chance() == Chance.OVERALL ? chances::overall : chances::conditional;
        GroupRequest groups = request.groups();
        boolean convincesWithoutData = chances.convincesWithoutData();
        GroupSizing sizing;
        if (groups.given().isPresent()) {
            sizing = groups.sized(groups.given().get());
        } else if (convincesWithoutData && groups.first().isEmpty()) {
            sizing = groups.sized(new StudySize(0, 0));
        } else {
            sizing = search(request, ceiling, planned);
        }
        StudySize size = sizing.size();
        Optional<CriterionCurve> curve = Optional.empty();
        if (context.wantsCurves() && size.total() > 0) {
            SizePath path = groups.sought() == GroupRequest.Sought.SECOND
                    ? SizePath.besideFirst(size.cases(), OddsRatioFamily.LIMIT)
                    : SizePath.through(size, OddsRatioFamily.LIMIT);
            curve = Optional.of(CriterionCurve.trace(path, size, planned));
        }
        return new EvidencePlan(
                sizing,
                ceiling,
                chances.overall(size),
                ceiling < LEAST_CEILING ? OptionalDouble.empty() : OptionalDouble.of(chances.conditional(size)),
                chances.falsePositiveRate(size),
                convincesWithoutData,
                curve);
    }

    /** A claim of "below" becomes one of "above" when exposed and unexposed change places, which inverts the odds ratio. */
    private static ConvincingChance chances(EvidenceRequest request, Context context) {
        UnaryOperator<TwoByTwo> turned =
                table -> request.claimsAbove() ? table : new TwoByTwo(table.b(), table.a(), table.d(), table.c());
        return new ConvincingChance(
                turned.apply(request.priors().design()),
                turned.apply(request.priors().analysis()),
                request.claimsAbove() ? request.threshold() : 1 / request.threshold(),
                request.level(),
                context);
    }

    private static GroupSizing search(EvidenceRequest request, double ceiling, ToDoubleFunction<StudySize> planned) {
        double wanted = request.probability().orElseThrow();
        request.chance().requireBelow(ceiling, OddsRatioOptions.PROBABILITY, wanted, request.claim());
        double limit = request.chance() == Chance.OVERALL ? ceiling : 1;
        TwoByTwo analysis = request.priors().analysis();
        SizeCriterion criterion = SizeCriterion.of(
                        sizes -> {
                            // The chance's gap from its limit falls about as 1 / sqrt(size). Dividing by the gap
                            // therefore gives the search a measure that keeps rising where the chance itself levels
                            // off.
                            double found = planned.applyAsDouble(sizes);
                            return found / wanted * (limit - wanted) / Math.max(1e-3 * (limit - wanted), limit - found);
                        },
                        sizes -> ExactEngine.listsCounts(sizes) ? Teeth.ANY : Teeth.NONE)
                .settledFrom(new StudySize(
                        TargetSearch.outweighing(analysis.cases()), TargetSearch.outweighing(analysis.controls())));
        return new GroupSearch(criterion, /* guess= */ 100, /* least= */ 1, OddsRatioFamily.LIMIT)
                .answer(request.groups());
    }
}
