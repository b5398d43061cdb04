package org.samplesize.method.logistic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.logistic.analysis.CellAnalysis;
import org.samplesize.method.logistic.analysis.Cells;
import org.samplesize.method.logistic.analysis.ExcessRisk;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.OddsRatios;

/**
 * The figures, tables and warnings of a study of two factors.
 *
 * @param simulations the number of studies that {@code --simulate} asks for
 */
record InteractionFindings(TwoFactors factors, Optional<Long> simulations, long seed, Context context)
        implements Preset.Finding {
    /** A cell that expects this many is empty in fewer than one study in 1e21. */
    private static final double NEVER_EMPTY = 50;
    /** Above this risk, an odds ratio no longer stands for a risk ratio. */
    private static final double RARE = 0.1;

    private static final List<String> GROUPS = List.of("neither", "exposure only", "gene only", "both");

    static InteractionFindings read(TwoFactors factors, Inputs inputs, Context context) {
        return new InteractionFindings(
                factors, PowerOptions.runs(inputs), inputs.find(Options.SEED).orElse(1L), context);
    }

    @Override
    public void addTo(PresetReport report) {
        report.statedWithThePower()
                .addAll(List.of(
                        InteractionOptions.TERM,
                        InteractionOptions.JOINT_OR,
                        InteractionOptions.oddsRatioOf(factors.term())));
        OddsRatios effects = factors.effects(report.answer().effect());
        report.result().value("interaction-or", "Odds ratio of the interaction", Value.of(effects.interaction()));
        if (factors.areBinary() && factors.sampling().design() != Design.CASE_ONLY) {
            report.result()
                    .value("joint-or", "Odds ratio of both factors against neither", Value.of(effects.joint()))
                    .table(byCell(report, effects));
        } else {
            report.result().table(byGenotype(report));
        }
        if (report.study().analysis() instanceof CellAnalysis analysis) {
            reportClosedForms(report, analysis, effects);
        }
        double smallest = report.study()
                .smallestCell(report.answer().effect(), report.answer().size());
        report.result().value("smallest-cell", "Smallest expected cell that the test needs", Value.of(smallest));
        if (factors.sampling().design() == Design.CASE_ONLY) {
            report.result()
                    .note("Any association of gene and exposure in the population would pass for an interaction, and"
                            + " cases alone cannot show whether there is one.");
        }
        if (simulations.isPresent() && report.study().analysis() instanceof CellAnalysis analysis) {
            reportEmptyCells(report, analysis, smallest > NEVER_EMPTY ? 0 : studiesWithAnEmptyCell(report));
        }
    }

    private static Table byCell(PresetReport report, OddsRatios effects) {
        Table.Builder<Integer> table = Table.ofRows("cells", "Expected numbers of subjects", Cells.COUNT)
                .column("group", "Group", cell -> Value.of(GROUPS.get(cell)));
        return Findings.withCounts(table, report.data().rows(), report)
                .column("odds-ratio", "Odds ratio", cell -> Value.of(effects.inCell(cell)))
                .build();
    }

    private void reportClosedForms(PresetReport report, CellAnalysis analysis, OddsRatios effects) {
        Result.Builder result = report.result();
        Cells planned = new Cells(report.study()
                .expected(report.answer().effect(), report.answer().plannedRatio())
                .rows());
        result.value(
                "baseline-odds",
                "Cases per control among those with neither",
                Value.of(planned.cases(0) / planned.controls(0)));
        if (analysis.isAdditive()) {
            result.value("reri", "Relative excess risk due to interaction", Value.of(ExcessRisk.of(effects)))
                    .value("unit-variance", "Its variance, times the size", Value.of(ExcessRisk.variance(planned)));
            reportRarity(report, effects);
        } else {
            result.value(
                    "unit-variance",
                    "Variance of the log odds ratio, times the size",
                    Value.of(planned.variance(analysis.term())));
        }
        if (analysis.statistic() == TestStatistic.NULL_VARIANCE) {
            result.warning("The null-variance formula is for comparison only: no usual test takes its variance at the"
                    + " null hypothesis. The Wald formula gives this size a power of "
                    + Prose.percent(report.powerBy(factors.analysis(TestStatistic.WALD)))
                    + ". Plan with --test wald or --test likelihood-ratio.");
        }
    }

    /** The expected subjects with each score of the gene, split by the exposure if that is binary. */
    private Table byGenotype(PresetReport report) {
        Rows shares = report.data().rows();
        boolean isSplit = factors.exposureUnit().isEmpty();
        Rows groups = isSplit ? shares : Margins.byLevel(shares, factors.gene().count());
        Table.Builder<Integer> table = Table.ofRows("cells", "Expected numbers of subjects", groups.size())
                .column("group", "Group", row -> Value.of("gene score " + (isSplit ? splitGroup(shares, row) : row)));
        return Findings.withCounts(table, groups, report).build();
    }

    private static String splitGroup(Rows shares, int row) {
        return (int) shares.column(0)[row] + (shares.column(1)[row] == 0 ? ", unexposed" : ", exposed");
    }

    /** The additive scale is that of risks, so its test of odds ratios is the right one only if the disease is rare. */
    private void reportRarity(PresetReport report, OddsRatios effects) {
        List<Sentence> sentences = report.assumptions();
        sentences.add(Sentence.design("The null hypothesis is that the odds ratios' excesses over 1 add.")
                .stating(InteractionOptions.SCALE));
        double[] risks = new double[Cells.COUNT];
        if (factors.sampling().risk().isPresent()) {
            double odds = Math.exp(factors.sampling()
                    .intercept(report.study()
                            .population()
                            .strata()
                            .apply(report.answer().effect())));
            Arrays.setAll(risks, cell -> 1 / (1 + 1 / (odds * effects.inCell(cell))));
        }
        if (StatUtils.max(risks) <= RARE) {
            report.result()
                    .note("Odds ratios stand for risk ratios here, so the disease must be rare in all four groups.");
            sentences.add(Sentence.assumption("The disease is taken to be rare."));
            return;
        }
        List<Sentence> caution = List.of(
                Sentence.check(
                        "The disease is not rare: its risk reaches " + Prose.percent(StatUtils.max(risks)) + "."),
                Sentence.check("The test is of odds ratios, and in risks the relative excess is "
                        + Prose.number((risks[3] - risks[1] - risks[2]) / risks[0] + 1) + ", not "
                        + Prose.number(ExcessRisk.of(effects)) + "."));
        report.result().warning(Sentence.join(caution));
        sentences.addAll(caution);
    }

    /** The seed draws again the very studies whose power was counted. */
    private long studiesWithAnEmptyCell(PresetReport report) {
        Function<UniformRandomProvider, List<Rows>> studies = report.study()
                .simulation(report.answer().effect(), report.answer().size())
                .studies();
        return Replicates.count(
                context,
                "Counting empty cells",
                seed,
                0,
                simulations.orElseThrow(),
                random -> new Cells(studies.apply(random).get(0)).smallest(factors.term()) == 0);
    }

    private void reportEmptyCells(PresetReport report, CellAnalysis analysis, long empty) {
        // As a probability, a count of none would read "under 0.0001%", which few runs cannot show.
        Value rate = empty == 0 ? Value.of(0.0) : Value.probability((double) empty / simulations.orElseThrow());
        report.result()
                .technicalSection(SimulatedPower.SECTION)
                .value("empty-cell-rate", "Studies with an empty cell", rate);
        if (empty > 0 && analysis.statistic() != TestStatistic.LIKELIHOOD_RATIO) {
            report.result()
                    .note("A study with an empty cell has no finite estimate, and was counted as not rejecting.");
        }
    }
}
