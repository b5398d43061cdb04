package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
import static org.samplesize.method.logistic.InteractionOptions.BASELINE_RISK;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE;
import static org.samplesize.method.logistic.InteractionOptions.GENE;
import static org.samplesize.method.logistic.InteractionOptions.TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.ExcessRisk;
import org.samplesize.method.logistic.model.OddsRatios;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;

/** Puts a planned two-factor study into figures and words. */
record InteractionReport(InteractionStudy study, PowerAnswer answer, Inputs inputs) {
    static final String PAPER = "Demidenko E (2008). Sample size and optimal design for logistic regression with binary"
            + " interaction. Statistics in Medicine 27, 36-46.";

    /** A cell that expects this many is empty in fewer than one study in 1e21. */
    private static final double NEVER_EMPTY = 50;

    private static final double RARE = 0.1;

    Result result(Context context) {
        Result.Builder result = answer.report();
        reportImplied(result);
        warn(result);
        PowerOptions.runs(inputs).ifPresent(runs -> reportEmptyCells(result, runs, context));
        return result.statement(assumptions() + answer.sentences() + " Reference: " + PAPER);
    }

    private void reportImplied(Result.Builder result) {
        StudySize size = answer.size();
        OddsRatios effects = study.effects(answer.effect());
        Cells shares = study.shares(answer.effect(), size.ratio());
        Cells planned = study.shares(answer.effect(), answer.plannedRatio());
        result.value(
                "prevalence-in",
                "Whose prevalences were given",
                Value.of(study.reading().word()));
        if (isCohort()) {
            ExpectedCounts.reportGroups(result, size.total(), 1 / (1 + shares.ratio()));
        }
        result.value("interaction-or", "Odds ratio of the interaction", Value.of(effects.interaction()))
                .value("joint-or", "Odds ratio of both factors against neither", Value.of(effects.joint()))
                .value(
                        "baseline-odds",
                        "Cases per control among those with neither",
                        Value.of(planned.cases(0) / planned.controls(0)));
        if (isAdditive()) {
            result.value("reri", "Relative excess risk due to interaction", Value.of(ExcessRisk.of(effects)))
                    .value("unit-variance", "Its variance, times the size", Value.of(ExcessRisk.variance(planned)));
        } else {
            result.value(
                    "unit-variance",
                    "Variance of the log odds ratio, times the size",
                    Value.of(planned.variance(study.term())));
        }
        result.value(
                        "smallest-cell",
                        "Smallest expected cell that the test needs",
                        Value.of(study.smallestCell(answer.effect(), size)))
                .table(ExpectedCounts.of(shares, effects, size.total(), isCohort() ? "Non-cases" : "Controls"));
    }

    private void warn(Result.Builder result) {
        if (isAdditive()) {
            reportRarity(result);
        }
        if (inputs.get(TEST) == TermTest.NULL_VARIANCE) {
            double wald = study.signal(
                            TermTest.WALD, answer.effect(), answer.size().ratio())
                    .at(answer.size().total(), Rejection.of(PowerOptions.significance(inputs), answer.effect(), 1));
            result.warning("The null-variance formula is for comparison only: no usual test takes its variance at the"
                    + " null hypothesis. The Wald formula gives this size a power of " + Prose.percent(wald)
                    + ". Plan with --test wald or --test likelihood-ratio.");
        }
        if (study.reading() != Reading.SAMPLE || isCohort()) {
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

    private void reportRarity(Result.Builder result) {
        commonDisease()
                .ifPresentOrElse(
                        result::warning,
                        () -> result.note(
                                "Odds ratios stand for risk ratios here, so the disease must be rare in all four groups."));
    }

    /** With a baseline risk, the four risks are known, and with them what the odds ratios stand for. */
    private Optional<String> commonDisease() {
        OddsRatios effects = study.effects(answer.effect());
        return study.baselineOdds()
                .map(odds -> IntStream.range(0, Cells.COUNT)
                        .mapToObj(cell -> 1 / (1 + 1 / (odds * effects.inCell(cell))))
                        .toList())
                .filter(risks -> Collections.max(risks) > RARE)
                .map(risks -> "The disease is not rare: its risk reaches " + Prose.percent(Collections.max(risks))
                        + ". The test is of odds ratios, and in risks the relative excess is "
                        + Prose.number((risks.get(3) - risks.get(1) - risks.get(2)) / risks.get(0) + 1) + ", not "
                        + Prose.number(ExcessRisk.of(effects)) + ".");
    }

    private String additiveNull() {
        return " The null hypothesis is that the odds ratios' excesses over 1 add. "
                + commonDisease().orElse("The disease is taken to be rare.");
    }

    /** The seed draws again the very studies whose power was counted. */
    private void reportEmptyCells(Result.Builder result, long runs, Context context) {
        Function<UniformRandomProvider, Cells> studies = study.studies(answer.effect(), answer.size());
        long empty = study.smallestCell(answer.effect(), answer.size()) > NEVER_EMPTY
                ? 0
                : Replicates.count(
                        context,
                        "Counting empty cells",
                        inputs.get(Options.SEED),
                        0,
                        runs,
                        random -> studies.apply(random).smallest(study.term()) == 0);
        // As a probability, a count of none would read "under 0.0001%", which few runs cannot show.
        result.section(SimulatedPower.SECTION)
                .value(
                        "empty-cell-rate",
                        "Studies with an empty cell",
                        empty == 0 ? Value.of(0.0) : Value.probability((double) empty / runs));
        if (empty > 0 && inputs.get(TEST) != TermTest.LIKELIHOOD_RATIO) {
            result.note("A study with an empty cell has no finite estimate, and was counted as not rejecting.");
        }
    }

    private boolean isCohort() {
        return InteractionOptions.COHORT.holds(inputs);
    }

    private boolean isAdditive() {
        return InteractionOptions.ADDITIVE.holds(inputs);
    }

    private String assumptions() {
        double association = inputs.get(ASSOCIATION_OR);
        List<String> others = new ArrayList<>();
        for (Term term : List.of(Term.EXPOSURE, Term.GENE, Term.INTERACTION)) {
            if (term != study.term()) {
                others.add(Effect.spell(study.assumed().of(term)) + " for the " + term.word()
                        + (term == Term.INTERACTION ? "" : " alone"));
            }
        }
        return "This " + (isCohort() ? "" : "unmatched case-control ")
                + "study will be analysed by logistic regression on an exposure, a gene and their interaction. Among "
                + study.reading().whom() + ", " + Prose.exactPercent(inputs.get(EXPOSURE))
                + " are assumed to be exposed and " + Prose.exactPercent(inputs.get(GENE)) + " to have the gene, "
                + (association == 1
                        ? "independently"
                        : "with an odds ratio of " + Prose.exact(association) + " between the two")
                + inputs.find(BASELINE_RISK)
                        .map(risk -> "; the risk with neither factor is " + Prose.exactPercent(risk))
                        .orElse("")
                + ". The odds ratios are taken to be " + Prose.all(others) + "."
                + (isAdditive() ? additiveNull() : "");
    }
}
