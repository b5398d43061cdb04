package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
import static org.samplesize.method.logistic.InteractionOptions.BASELINE_RISK;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE;
import static org.samplesize.method.logistic.InteractionOptions.GENE;
import static org.samplesize.method.logistic.InteractionOptions.TEST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.OddsRatios;
import org.samplesize.method.logistic.model.SimulatedStudies;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;

/** Puts a planned two-factor study into figures and words. */
record InteractionReport(InteractionStudy study, Plan plan, Inputs inputs) {
    static final String PAPER = "Demidenko E (2008). Sample size and optimal design for logistic regression with binary"
            + " interaction. Statistics in Medicine 27, 36-46.";

    Result result(Context context) {
        Result.Builder result = plan.report(context);
        Cells shares = study.shares(plan.oddsRatio(), plan.size().ratio());
        reportImplied(result, shares);
        warn(result);
        String simulated = inputs.find(SimulatedPower.SIMULATE)
                .map(runs -> simulate(result, shares, runs, context).sentence()
                        + (plan.detectable().isPresent()
                                ? " Those studies had an odds ratio of " + Prose.number(plan.oddsRatio()) + "."
                                : ""))
                .orElse("");
        String test = inputs.get(TEST) == TermTest.LIKELIHOOD_RATIO ? "likelihood-ratio test" : "Wald test";
        String formula = inputs.get(TEST) == TermTest.NULL_VARIANCE
                ? " This power is by the null-variance formula, which is for comparison only."
                : "";
        return result.statement(
                assumptions() + plan.sentences(test, tested()) + formula + simulated + " Reference: " + PAPER);
    }

    private void reportImplied(Result.Builder result, Cells shares) {
        long total = plan.size().total();
        OddsRatios effects = study.effects(plan.oddsRatio());
        Cells planned = study.shares(plan.oddsRatio(), plan.size().plannedRatio());
        result.section(plan.implied())
                .value(
                        "prevalence-in",
                        "Whose prevalences were given",
                        Value.of(study.reading().word()));
        plan.size().reportExpected(result, 1 / (1 + shares.ratio()));
        result.value("interaction-or", "Odds ratio of the interaction", Value.of(effects.interaction()))
                .value("joint-or", "Odds ratio of both factors against neither", Value.of(effects.joint()))
                .value(
                        "baseline-odds",
                        "Cases per control among those with neither",
                        Value.of(planned.cases(0) / planned.controls(0)))
                .value(
                        "unit-variance",
                        "Variance of the log odds ratio, times the size",
                        Value.of(planned.variance(study.term())))
                .value(
                        "smallest-cell",
                        "Smallest expected cell that the test needs",
                        Value.of(shares.smallest(study.term()) * total))
                .table(ExpectedCounts.of(
                        shares, effects, total, plan.size() instanceof Size.Cohort ? "Non-cases" : "Controls"));
    }

    private void warn(Result.Builder result) {
        double ratio = plan.size().ratio();
        Cautions cautions = new Cautions(plan, result);
        TermTest test = inputs.get(TEST);
        boolean simulated = inputs.isGiven(SimulatedPower.SIMULATE);
        for (double oddsRatio : plan.claimed()) {
            Cells shares = study.shares(oddsRatio, ratio);
            String advice = oddsRatio != plan.oddsRatio()
                    ? "To check it, plan for that odds ratio with --simulate."
                    : simulated ? "Go by the simulation." : "Check it with --simulate 100000.";
            if (!cautions.sparse(oddsRatio, shares.smallest(study.term()), advice) && test != TermTest.NULL_VARIANCE) {
                cautions.spread(
                        oddsRatio, test.spread(shares, study.term(), plan.size() instanceof Size.Groups), " " + advice);
            }
        }
        if (test == TermTest.NULL_VARIANCE) {
            PowerFormula wald = new PowerFormula(
                    study.signals(TermTest.WALD), plan.formula().significance());
            result.warning("The null-variance formula is for comparison only: no usual test takes its variance at the"
                    + " null hypothesis. The Wald formula gives this size a power of "
                    + Prose.percent(
                            wald.power(plan.oddsRatio(), ratio, plan.size().total()))
                    + ". Plan with --test wald or --test likelihood-ratio.");
        }
        if (study.reading() != Reading.SAMPLE || plan.size() instanceof Size.Cohort) {
            return;
        }
        if (CaseControlOptions.RATIO.is(NumberOrWord.WORD).holds(inputs)) {
            result.warning("With the sample's prevalences held fixed, each ratio implies another source population, so"
                    + " the saving may not be real. To choose a ratio, use --prevalence-in controls.");
        } else {
            result.note("The prevalences were taken as those of cases and controls together. If they come from the"
                    + " population or from controls, use --prevalence-in controls: the size can differ fourfold.");
        }
    }

    private SimulatedPower simulate(Result.Builder result, Cells shares, long runs, Context context) {
        SimulatedStudies studies = plan.size() instanceof Size.Groups groups
                ? SimulatedStudies.ofGroups(shares, groups.sizes())
                : SimulatedStudies.ofCohort(shares, plan.size().total());
        Significance significance = plan.formula().significance();
        double critical = significance.critical();
        double direction = plan.oddsRatio() < 1 ? -1 : 1;
        DoublePredicate rejects = z -> (significance.sides() == 2 ? Math.abs(z) : direction * z) > critical;
        SimulatedStudies.Tally tally =
                studies.run(inputs.get(TEST), study.term(), rejects, runs, inputs.get(Options.SEED), context);
        SimulatedPower power = new SimulatedPower(tally.rejections(), runs);
        power.report(result, plan.power());
        double emptyRate = (double) tally.empty() / runs;
        // As a probability, a count of none would read "under 0.0001%", which few runs cannot show.
        result.value(
                "empty-cell-rate",
                "Studies with an empty cell",
                emptyRate == 0 ? Value.of(0.0) : Value.probability(emptyRate));
        if (tally.empty() > 0 && inputs.get(TEST) != TermTest.LIKELIHOOD_RATIO) {
            result.note("A study with an empty cell has no finite estimate, and was counted as not rejecting.");
        }
        return power;
    }

    private String tested() {
        return switch (study.term()) {
            case INTERACTION -> "an interaction odds ratio";
            case EXPOSURE -> "an odds ratio for the exposure alone";
            case GENE -> "an odds ratio for the gene alone";
        };
    }

    private String assumptions() {
        double association = inputs.get(ASSOCIATION_OR);
        List<String> others = new ArrayList<>();
        for (Term term : List.of(Term.EXPOSURE, Term.GENE, Term.INTERACTION)) {
            if (term != study.term()) {
                others.add(Plan.spell(study.assumed().of(term)) + " for the " + term.word()
                        + (term == Term.INTERACTION ? "" : " alone"));
            }
        }
        return "This " + (plan.size() instanceof Size.Cohort ? "" : "unmatched case-control ")
                + "study will be analysed by logistic regression on an exposure, a gene and their interaction. Among "
                + study.reading().whom() + ", " + Prose.exactPercent(inputs.get(EXPOSURE))
                + " are assumed to be exposed and " + Prose.exactPercent(inputs.get(GENE)) + " to have the gene, "
                + (association == 1
                        ? "independently"
                        : "with an odds ratio of " + Prose.exact(association) + " between the two")
                + inputs.find(BASELINE_RISK)
                        .map(risk -> "; the risk with neither factor is " + Prose.exactPercent(risk))
                        .orElse("")
                + ". The odds ratios are taken to be " + Prose.all(others) + ".";
    }
}
