package org.samplesize.method.oddsratio;

import static org.samplesize.method.oddsratio.OddsRatioFamily.GROUPS;
import static org.samplesize.method.oddsratio.OddsRatioOptions.CRITERION;
import static org.samplesize.method.oddsratio.OddsRatioOptions.DESIGN;
import static org.samplesize.method.oddsratio.OddsRatioOptions.ENGINE;
import static org.samplesize.method.oddsratio.OddsRatioOptions.RESTRICT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Unknowns;
import org.samplesize.core.posterior.Scale;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;

/** Which options of {@code odds-ratio} go together. */
final class OddsRatioRules {
    private static final Condition TWO_GROUPS = DESIGN.is(SamplingScheme.CASE_CONTROL, SamplingScheme.GENE_ENVIRONMENT);

    private OddsRatioRules() {}

    static List<Rule> all() {
        return Stream.of(designs(), GROUPS.rules(), criteria(), decisions(), engines(), unimplemented(), arrangement())
                .flatMap(List::stream)
                .toList();
    }

    /** Tells a form which options are alternatives, and which give the size of the study. */
    private static List<Rule> arrangement() {
        List<Parameter<Long>> sizes = List.of(GROUPS.cases(), GROUPS.controls(), OddsRatioOptions.TOTAL);
        return List.of(
                Unknowns.rule("What a size achieves", sizes, sizes, GROUPS.solve(), TWO_GROUPS),
                Rule.alternatives(Options.LENGTH, OddsRatioFamily.LIMIT_RATIO));
    }

    private static List<Rule> designs() {
        return List.of(
                Rule.required(OddsRatioFamily.PRIOR),
                Rule.onlyWhen(OddsRatioOptions.CONTROL_PRIOR, DESIGN.is(SamplingScheme.GENE_ENVIRONMENT)),
                Rule.required(OddsRatioOptions.CONTROL_PRIOR),
                Rule.onlyWhen(OddsRatioOptions.TOTAL, DESIGN.is(SamplingScheme.CROSS_SECTIONAL)),
                Rule.onlyWhen(
                        GROUPS.cases(),
                        DESIGN.is(
                                SamplingScheme.CASE_CONTROL,
                                SamplingScheme.CASE_ONLY,
                                SamplingScheme.GENE_ENVIRONMENT)),
                Rule.onlyWhen(GROUPS.controls(), TWO_GROUPS),
                Rule.onlyWhen(GROUPS.solve(), TWO_GROUPS),
                Rule.onlyWhen(CaseControlOptions.RATIO, TWO_GROUPS),
                Rule.onlyWhen(Costs.CASE_COST, TWO_GROUPS),
                Rule.onlyWhen(Costs.CONTROL_COST, TWO_GROUPS));
    }

    private static List<Rule> criteria() {
        Condition findsSize =
                GROUPS.findsSize().and(OddsRatioOptions.TOTAL.isLeftOut()).describedAs("a size is to be found");
        Condition utility = CRITERION.is(IntervalCriterion.UTILITY);
        Condition notUtility = Condition.of("--criterion is not utility", inputs -> !utility.holds(inputs));
        return List.of(
                Rule.onlyWhen(Options.LENGTH, notUtility),
                Rule.onlyWhen(Options.LEVEL, notUtility),
                Rule.requiredWhen(
                        Options.LENGTH,
                        findsSize
                                .or(CRITERION.is(
                                        IntervalCriterion.ACC, IntervalCriterion.MCC, IntervalCriterion.ASSURANCE))
                                .and(OddsRatioFamily.LIMIT_RATIO.isLeftOut())),
                Rule.onlyWhen(OddsRatioFamily.LIMIT_RATIO, notUtility),
                Rule.onlyWhen(OddsRatioOptions.NORM, CRITERION.is(IntervalCriterion.ALC, IntervalCriterion.ACC)),
                Rule.onlyWhen(OddsRatioOptions.REGION, CRITERION.is(IntervalCriterion.MWOC)),
                Rule.required(OddsRatioOptions.REGION),
                Rule.onlyWhen(
                        OddsRatioOptions.PROBABILITY,
                        CRITERION.is(IntervalCriterion.ASSURANCE, EvidenceOptions.Aim.EVIDENCE)),
                Rule.requiredWhen(OddsRatioOptions.PROBABILITY, findsSize),
                Rule.onlyWhen(OddsRatioOptions.WIDTH_LOSS, utility),
                Rule.required(OddsRatioOptions.WIDTH_LOSS),
                Rule.onlyWhen(OddsRatioOptions.SUBJECT_LOSS, utility),
                Rule.required(OddsRatioOptions.SUBJECT_LOSS));
    }

    /** The rules for an analysis prior, for the evidence criterion and for a limit ratio. */
    private static List<Rule> decisions() {
        Condition evidence = CRITERION.is(EvidenceOptions.Aim.EVIDENCE);
        Condition ofIntervals = Condition.of("--criterion is not evidence", inputs -> !evidence.holds(inputs));
        Condition summed = DESIGN.is(SamplingScheme.CASE_CONTROL)
                .and(ENGINE.is(EngineChoice.EXACT))
                .and(RESTRICT.is(Restriction.NONE));
        Condition notSummed = Condition.of("", inputs -> !summed.holds(inputs));
        String needs = " needs --design case-control, --engine exact and no --restrict.";
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.refuse(OddsRatioOptions.ANALYSIS_PRIOR, notSummed, "--analysis-prior" + needs),
                Rule.refuse(CRITERION, evidence.and(notSummed), "--criterion evidence" + needs),
                Rule.refuse(
                        OddsRatioFamily.LIMIT_RATIO,
                        Options.LENGTH.isGiven(),
                        "--length and --limit-ratio cannot be given together. Keep one."),
                Rule.onlyWhen(
                        OddsRatioFamily.SCALE,
                        OddsRatioFamily.LIMIT_RATIO
                                .isLeftOut()
                                .or(OddsRatioFamily.SCALE.is(Scale.LOG))
                                .describedAs("--limit-ratio is left out, since that means the log scale"))));
        Stream.of(Options.LENGTH, OddsRatioFamily.LIMIT_RATIO, Options.INTERVAL, OddsRatioFamily.SCALE)
                .forEach(option -> rules.add(Rule.onlyWhen(option, ofIntervals)));
        Stream.of(EvidenceOptions.THRESHOLD, EvidenceOptions.DIRECTION, Chance.OPTION)
                .forEach(option -> rules.add(Rule.onlyWhen(option, evidence)));
        return rules;
    }

    private static List<Rule> engines() {
        Condition simulated = ENGINE.is(EngineChoice.SIMULATION, EngineChoice.REGRESSION);
        Condition sampled = simulated.or(ENGINE.is(EngineChoice.EXACT)
                .and(DESIGN.is(
                                SamplingScheme.CROSS_SECTIONAL,
                                SamplingScheme.CASE_ONLY,
                                SamplingScheme.GENE_ENVIRONMENT)
                        .or(restricted()))
                .describedAs("the exact engine has another design than case-control, or a restriction"));
        Condition ofLength = CRITERION.is(
                IntervalCriterion.ALC, IntervalCriterion.MLC, IntervalCriterion.MWOC, IntervalCriterion.PGT2);
        return List.of(
                Rule.onlyWhen(OddsRatioOptions.TABLES, sampled),
                Rule.onlyWhen(Options.SEED, sampled),
                Rule.onlyWhen(OddsRatioOptions.DRAWS, simulated),
                Rule.onlyWhen(
                        OddsRatioOptions.FORM,
                        ENGINE.is(EngineChoice.REGRESSION).and(ofLength)));
    }

    /** Refuses the combinations of options that no engine computes. */
    private static List<Rule> unimplemented() {
        Condition formula = ENGINE.is(EngineChoice.FORMULA);
        Condition regression = ENGINE.is(EngineChoice.REGRESSION);
        Condition optimal = CaseControlOptions.RATIO.is(NumberOrWord.WORD);
        Condition notAlc = Condition.of("", inputs -> inputs.get(CRITERION) != IntervalCriterion.ALC);
        return List.of(
                Rule.refuse(
                        ENGINE,
                        formula.and(notAlc.or(restricted()).or(DESIGN.is(SamplingScheme.GENE_ENVIRONMENT))),
                        "--engine formula exists only for --criterion alc, without --restrict, and not for --design"
                                + " gene-environment. Use --engine exact."),
                Rule.refuse(
                        ENGINE,
                        regression.and(
                                CRITERION.is(IntervalCriterion.WOC, IntervalCriterion.PGT1, IntervalCriterion.UTILITY)),
                        "--engine regression has no curve for --criterion woc, pgt1 or utility. Use --engine exact."),
                Rule.refuse(
                        ENGINE,
                        regression.and(optimal.or(GROUPS.solve().isGiven())),
                        "--engine regression fits one curve at a fixed ratio, so it cannot go with --ratio optimal or"
                                + " --solve controls. Use --engine exact."),
                Rule.refuse(
                        CaseControlOptions.RATIO,
                        optimal.and(CRITERION.is(IntervalCriterion.UTILITY)),
                        "--ratio optimal finds the cheapest design that meets a target, and --criterion utility has"
                                + " none. Give a number for --ratio."),
                Rule.refuse(
                        RESTRICT,
                        restricted()
                                .and(CRITERION.is(
                                        IntervalCriterion.MWOC,
                                        IntervalCriterion.WOC,
                                        IntervalCriterion.PGT1,
                                        IntervalCriterion.PGT2)),
                        "--restrict is not implemented for --criterion mwoc, woc, pgt1 or pgt2. Use assurance, or leave"
                                + " out --restrict."),
                Rule.refuse(
                        OddsRatioOptions.OBSERVED,
                        OddsRatioOptions.OBSERVED.isGiven().and(DESIGN.is(SamplingScheme.GENE_ENVIRONMENT)),
                        "--observed holds one table, and --design gene-environment has two. Add the counts so far to"
                                + " --prior and --control-prior."));
    }

    private static Condition restricted() {
        return RESTRICT.is(Restriction.ABOVE_ONE, Restriction.BELOW_ONE);
    }
}
