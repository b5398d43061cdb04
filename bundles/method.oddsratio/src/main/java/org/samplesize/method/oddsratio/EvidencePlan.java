package org.samplesize.method.oddsratio;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.Allocator;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.GroupCriterion;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Options;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.oddsratio.exact.ConvincingChance;
import org.samplesize.method.oddsratio.exact.ExactEngine;

/** Finds or judges the sizes at which a case-control study is likely to convince. */
final class EvidencePlan {

    /** Below this ceiling, a chance conditional on it has no good digits. */
    private static final double LEAST_CEILING = 1e-4;

    private final Inputs inputs;
    private final Context context;
    private final Priors priors;
    private final ConvincingChance evidence;
    private final double ceiling;
    private final Chance chance;

    /** "the odds ratio is above 1". */
    private final String claim;

    EvidencePlan(Inputs inputs, Context context) {
        this.inputs = inputs;
        this.context = context;
        priors = Priors.from(inputs);
        double threshold = inputs.get(EvidenceOptions.THRESHOLD);
        boolean isAbove = inputs.get(EvidenceOptions.DIRECTION) == EvidenceOptions.Direction.ABOVE;
        UnaryOperator<TwoByTwo> turned =
                table -> isAbove ? table : new TwoByTwo(table.b(), table.a(), table.d(), table.c());
        evidence = new ConvincingChance(
                turned.apply(priors.design()),
                turned.apply(priors.analysis().orElse(priors.design())),
                isAbove ? threshold : 1 / threshold,
                inputs.get(Options.LEVEL),
                context);
        ceiling = evidence.ceiling();
        chance = inputs.get(Chance.OPTION);
        claim = "the odds ratio is " + inputs.get(EvidenceOptions.DIRECTION).word() + " " + Prose.exact(threshold);
    }

    Result result() {
        if (chance == Chance.CONDITIONAL && ceiling < LEAST_CEILING) {
            throw new InvalidInputException(
                    Chance.OPTION,
                    "--chance conditional: --prior all but rules out that " + claim
                            + ". Check --direction, --threshold and the order of the cells.");
        }
        Allocation allocation = allocation();
        GroupSizes sizes = allocation.sizes();
        boolean isGiven = OddsRatioFamily.GROUPS.given(inputs).isPresent();
        double overall = evidence.overall(sizes);
        Value conditional = ceiling < LEAST_CEILING ? Value.none() : Value.probability(evidence.conditional(sizes));
        Value achieved = chance == Chance.OVERALL ? Value.probability(overall) : conditional;
        Value.Probability falseRate = new Value.Probability(evidence.falsePositiveRate(sizes));
        String further = inputs.isGiven(OddsRatioOptions.OBSERVED) ? " more" : "";
        Result.Builder result = Result.headline(allocation.headline()
                        + further
                        + (isGiven ? ": " + measure().toLowerCase(Locale.ROOT) + " " + achieved.text() : ""))
                .section("What this size achieves")
                .value("achieved", measure(), achieved);
        if (chance == Chance.OVERALL) {
            result.value("conditional-probability", "The same if " + claim, conditional);
        } else {
            result.detail("conditional-probability", measure(), conditional)
                    .value("overall-probability", "Chance of convincing, all told", Value.probability(overall));
        }
        result.value("ceiling", "Ceiling: the prior's chance that " + claim, Value.probability(ceiling))
                .value(
                        "false-positive-rate",
                        "Chance of convincing if it is " + Prose.exact(inputs.get(EvidenceOptions.THRESHOLD)),
                        falseRate);
        inputs.find(OddsRatioOptions.PROBABILITY)
                .filter(any -> isGiven)
                .ifPresent(wanted -> result.value(
                        "meets-target",
                        "Meets the target of " + Prose.statedPercent(wanted),
                        Value.of(planned(sizes) >= wanted)));
        allocation.report(result);
        allocation.highlight(result);
        result.achievement("achieved", chance == Chance.OVERALL ? "Chance of convincing" : "Conditional chance")
                .main("ceiling", "Ceiling")
                .main("false-positive-rate", "False positives");
        warn(result, falseRate.fraction());
        if (context.wantsCurves() && sizes.total() > 0) {
            result.curve(curve(sizes));
        }
        if (sizes.total() == 0 && further.isEmpty()) {
            return result.statement(OddsRatioWords.NO_STUDY);
        }
        return result.statement(assumptions(isGiven) + " With " + sizes.words() + further
                + ", it does so with probability " + Prose.percent(overall) + ". Beforehand, "
                + claim + " with probability " + Prose.percent(ceiling)
                + (ceiling < LEAST_CEILING
                        ? ""
                        : "; if it is, the study convinces with probability " + conditional.text())
                + ". Were the odds ratio " + Prose.exact(inputs.get(EvidenceOptions.THRESHOLD)) + ", with "
                + Prose.percent(priors.design().c() / priors.design().controls())
                + " of controls exposed, it would convince with probability " + falseRate.text() + "."
                + allocation.allowances().stream()
                        .map(sentence -> " " + sentence.text())
                        .collect(Collectors.joining())
                + " The probabilities are sums over the possible tables, without simulation.");
    }

    private Allocation allocation() {
        if (inputs.isGiven(OddsRatioFamily.GROUPS.cases()) && !inputs.isGiven(OddsRatioFamily.GROUPS.solve())) {
            return new Allocation(OddsRatioFamily.GROUPS.given(inputs).orElseThrow(), inputs);
        } else if (evidence.convincesWithoutData() && !inputs.isGiven(OddsRatioFamily.GROUPS.cases())) {
            return new Allocation(new GroupSizes(0, 0), inputs);
        }
        double wanted = inputs.get(OddsRatioOptions.PROBABILITY);
        chance.requireBelow(ceiling, OddsRatioOptions.PROBABILITY, wanted, claim);
        double limit = chance == Chance.OVERALL ? ceiling : 1;
        TwoByTwo analysis = priors.analysis().orElse(priors.design());
        GroupCriterion criterion = GroupCriterion.of(
                        sizes -> {
                            // What is missing from the limit falls about as one over the root of the size.
                            double found = planned(sizes);
                            return found / wanted * (limit - wanted) / Math.max(1e-3 * (limit - wanted), limit - found);
                        },
                        sizes -> ExactEngine.listsCounts(sizes) ? Teeth.ANY : Teeth.NONE)
                .settledFrom(new GroupSizes(
                        TargetSearch.outweighing(analysis.cases()), TargetSearch.outweighing(analysis.controls())));
        return Allocator.of(OddsRatioFamily.GROUPS.groups(), criterion, 100).allocate(inputs);
    }

    private double planned(GroupSizes sizes) {
        return chance == Chance.OVERALL ? evidence.overall(sizes) : evidence.conditional(sizes);
    }

    private String measure() {
        return "Chance of convincing" + (chance == Chance.OVERALL ? "" : " if " + claim);
    }

    private void warn(Result.Builder result, double falseRate) {
        boolean hasObserved = inputs.isGiven(OddsRatioOptions.OBSERVED);
        boolean isEager = falseRate > 2 * (1 - inputs.get(Options.LEVEL));
        String tooOften = "with no effect beyond the threshold, the study would still convince over twice as often as"
                + " --level suggests.";
        if (evidence.convincesWithoutData()) {
            String finding = hasObserved
                    ? "With the analysis prior, the data so far already convince."
                    : "The analysis prior convinces without any data.";
            result.warning(finding + adviceOnPrior());
        } else if (isEager) {
            String cause =
                    hasObserved ? "The data so far give the claim a head start: " : "The analysis prior is eager: ";
            result.warning(cause + tooOften + adviceOnPrior());
        }
    }

    /** With its leading space. Empty if the analysis prior, as the user stated it, is weak or does not favour the claim. */
    private String adviceOnPrior() {
        TwoByTwo stated = inputs.find(OddsRatioOptions.ANALYSIS_PRIOR).orElse(inputs.get(OddsRatioFamily.PRIOR));
        double overThreshold =
                stated.a() * stated.d() / (stated.b() * stated.c()) / inputs.get(EvidenceOptions.THRESHOLD);
        boolean isAbove = inputs.get(EvidenceOptions.DIRECTION) == EvidenceOptions.Direction.ABOVE;
        boolean favoursClaim = isAbove ? overThreshold > 1 : overThreshold < 1;
        boolean isWeak = stated.cells().stream().allMatch(cell -> cell <= 1);
        return favoursClaim && !isWeak
                ? " A reviewer will want a sceptical analysis prior, such as --analysis-prior 1,1,1,1."
                : "";
    }

    private Curve curve(GroupSizes sizes) {
        SizePath path = inputs.isGiven(OddsRatioFamily.GROUPS.solve())
                ? SizePath.besideCases(sizes.cases())
                : SizePath.through(sizes);
        Curve curve = path.curve(
                sizes,
                measure(),
                Curve.Axis.probability(measure()),
                path.countsControls() ? "Number of controls" : "Number of cases",
                this::planned);
        return inputs.find(OddsRatioOptions.PROBABILITY).map(curve::withTarget).orElse(curve);
    }

    private String assumptions(boolean isGiven) {
        return "The size of this case-control study was " + (isGiven ? "assessed" : "chosen")
                + " by its chance of giving convincing evidence, with "
                + OddsRatioFamily.betaPriors(inputs.get(OddsRatioFamily.PRIOR)) + "." + Priors.analysisSentence(inputs)
                + Priors.observedSentence(inputs, OddsRatioFamily::counts)
                + " The study convinces if the posterior probability that " + claim + " is at least "
                + Prose.statedPercent(inputs.get(Options.LEVEL)) + ".";
    }
}
