package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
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
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.ExcessRisk;
import org.samplesize.method.logistic.model.OddsRatios;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;
import org.samplesize.method.logistic.pattern.Design;
import org.samplesize.method.logistic.pattern.RegressionTest;

/** Puts a planned two-factor study into figures and words. */
record InteractionReport(InteractionStudy study, PowerAnswer answer, Inputs inputs) {
    static final String PAPER = "Demidenko E (2008). Sample size and optimal design for logistic regression with binary"
            + " interaction. Statistics in Medicine 27, 36-46.";

    /** A cell that expects this many is empty in fewer than one study in 1e21. */
    private static final double NEVER_EMPTY = 50;

    private static final double RARE = 0.1;

    private static final String REGRESSION =
            " will be analysed by logistic regression on an exposure, a gene and their interaction.";

    Result result(Context context) {
        Result.Builder result = answer.report();
        Rows shares = study.shares(answer.effect(), answer.size().ratio());
        OddsRatios effects = study.effects(answer.effect());
        DesignOptions.report(result, study.sampling(), shares, answer.size().total(), inputs);
        result.value("interaction-or", "Odds ratio of the interaction", Value.of(effects.interaction()));
        if (study.hasEightCells()) {
            reportCells(result, context);
        } else {
            reportRegression(result, shares);
        }
        String errors = ErrorOptions.report(
                result,
                answer.effect(),
                () -> study.observed(answer.effect(), answer.size().ratio()),
                inputs);
        return result.statement(assumptions()
                + errors
                + " " + Sentence.join(answer.paragraph())
                + (study.hasEightCells() ? " Reference: " + PAPER : RegressionTest.FORMULA));
    }

    private void reportRegression(Result.Builder result, Rows shares) {
        result.value(
                        "smallest-cell",
                        "Smallest expected cell that the test needs",
                        Value.of(study.smallestCell(answer.effect(), answer.size())))
                .table(ExpectedCounts.byGenotype(
                        shares,
                        study.genotypes(),
                        answer.size().total(),
                        study.sampling(),
                        !ExposureLaw.IS_NORMAL.holds(inputs)));
        if (study.sampling().design() == Design.CASE_ONLY) {
            result.note("Any association of gene and exposure in the population would pass for an interaction, and"
                    + " cases alone cannot show whether there is one.");
        }
        if (!answer.isChecked()) {
            TermTest other = inputs.get(TEST) == TermTest.WALD ? TermTest.LIKELIHOOD_RATIO : TermTest.WALD;
            OtherTest.warn(result, answer, study.regression(other), other.words(), inputs);
        }
    }

    private void reportCells(Result.Builder result, Context context) {
        StudySize size = answer.size();
        OddsRatios effects = study.effects(answer.effect());
        Cells shares = study.cells(answer.effect(), size.ratio());
        Cells planned = study.cells(answer.effect(), answer.plannedRatio());
        result.value("joint-or", "Odds ratio of both factors against neither", Value.of(effects.joint()))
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
                .table(ExpectedCounts.of(shares, effects, size.total(), ExpectedCounts.others(study.sampling())));
        warn(result);
        PowerOptions.runs(inputs).ifPresent(runs -> reportEmptyCells(result, runs, context));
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
    }

    private void reportRarity(Result.Builder result) {
        commonDisease()
                .ifPresentOrElse(
                        result::warning,
                        () -> result.note(
                                "Odds ratios stand for risk ratios here, so the disease must be rare in all four groups."));
    }

    /** With a risk, the four risks are known, and with them what the odds ratios stand for. */
    private Optional<String> commonDisease() {
        OddsRatios effects = study.effects(answer.effect());
        return study.sampling()
                .risk()
                .map(any -> Math.exp(study.sampling().intercept(study.patterns(answer.effect()))))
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
        result.technicalSection(SimulatedPower.SECTION)
                .value(
                        "empty-cell-rate",
                        "Studies with an empty cell",
                        empty == 0 ? Value.of(0.0) : Value.probability((double) empty / runs));
        if (empty > 0 && inputs.get(TEST) != TermTest.LIKELIHOOD_RATIO) {
            result.note("A study with an empty cell has no finite estimate, and was counted as not rejecting.");
        }
    }

    private boolean isAdditive() {
        return InteractionOptions.ADDITIVE.holds(inputs);
    }

    private String assumptions() {
        double association = inputs.get(ASSOCIATION_OR);
        List<String> others = new ArrayList<>();
        for (Term term : List.of(Term.EXPOSURE, Term.GENE, Term.INTERACTION)) {
            if (term != study.term()) {
                others.add(Effect.spell(study.effects(answer.effect()).of(term)) + study.words(term));
            }
        }
        return design() + " Among " + study.sampling().whom() + ", " + factors() + ", "
                + (association == 1
                        ? "independently"
                        : "with an odds ratio of " + Prose.number(association) + " between the two")
                + Risk.from(inputs)
                        .map(risk -> "; "
                                + risk.words(
                                        ExposureLaw.IS_NORMAL.holds(inputs)
                                                ? "without the gene, at the mean exposure,"
                                                : "with neither factor"))
                        .orElse("")
                + ". The odds ratios are taken to be " + Prose.all(others) + "." + (isAdditive() ? additiveNull() : "");
    }

    private String design() {
        return switch (study.sampling().design()) {
            case CASE_CONTROL -> "This unmatched case-control study" + REGRESSION;
            case COHORT -> "This study" + REGRESSION;
            case CASE_ONLY ->
                "This case-only study will test for an interaction by logistic regression of a gene on an exposure.";
        };
    }

    private String factors() {
        String exposure = inputs.find(EXPOSURE)
                .map(share -> Prose.statedPercent(share) + " are assumed to be exposed")
                .orElseGet(() -> ExposureLaw.normalWords(inputs));
        String gene = inputs.find(GENE)
                .map(share -> Prose.statedPercent(share) + (inputs.isGiven(EXPOSURE) ? "" : " are assumed")
                        + " to have the gene")
                .orElseGet(() -> Inheritance.words(inputs));
        return exposure + " and " + gene;
    }
}
