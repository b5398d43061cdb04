package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Scale;
import org.samplesize.method.oddsratio.engine.TableDraws;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** The inputs of {@code odds-ratio}, as a model and a target. */
record IntervalRequest(Inputs inputs, TableModel model, IntervalTarget target, EngineChoice engine) {
    /** Below this, the restriction and the prior contradict each other. */
    private static final double LEAST_PRIOR_MASS = 0.01;

    static IntervalRequest from(Inputs inputs) {
        Priors priors = Priors.from(inputs);
        Optional<Double> logRatio = inputs.find(OddsRatioFamily.LIMIT_RATIO).map(Math::log);
        List<TwoByTwo> tables = new ArrayList<>(List.of(priors.design()));
        inputs.find(OddsRatioOptions.CONTROL_PRIOR).ifPresent(tables::add);
        TableModel model = new TableModel(
                inputs.get(OddsRatioOptions.DESIGN),
                tables,
                priors.analysis(),
                logRatio.isPresent() ? Scale.LOG : inputs.get(OddsRatioFamily.SCALE),
                inputs.get(OddsRatioOptions.RESTRICT));
        IntervalTarget target = new IntervalTarget(
                (IntervalCriterion) inputs.get(OddsRatioOptions.CRITERION),
                optional(inputs.find(Options.LENGTH).or(() -> logRatio)),
                inputs.find(Options.LEVEL).orElse(0.95),
                inputs.get(Options.INTERVAL),
                inputs.find(OddsRatioOptions.NORM).orElse(1.0),
                optional(inputs.find(OddsRatioOptions.REGION).or(() -> inputs.find(OddsRatioOptions.PROBABILITY))),
                inputs.find(OddsRatioOptions.WIDTH_LOSS)
                        .map(width -> new IntervalTarget.Losses(width, inputs.get(OddsRatioOptions.SUBJECT_LOSS)))
                        .orElse(IntervalTarget.Losses.NONE));
        check(model, target);
        return new IntervalRequest(inputs, model, target, inputs.get(OddsRatioOptions.ENGINE));
    }

    private static void check(TableModel model, IntervalTarget target) {
        double mass = model.restriction().mass(model.posterior(new double[model.cells()]));
        if (mass < LEAST_PRIOR_MASS) {
            throw new InvalidInputException(
                    OddsRatioOptions.RESTRICT,
                    "--restrict " + model.restriction().word() + " contradicts the prior, which gives that side a"
                            + " probability of " + Prose.percent(mass) + "; at least 1% is needed. Check the order of"
                            + " the cells in --prior.");
        }
        boolean peaked = IntStream.range(0, model.cells()).allMatch(cell -> model.prior(cell) > 1);
        if (target.criterion() == IntervalCriterion.MWOC && model.design() != SamplingScheme.CASE_CONTROL && !peaked) {
            throw new InvalidInputException(
                    OddsRatioOptions.CRITERION,
                    "--criterion mwoc with --design " + model.design().word() + " needs every prior cell above 1, or"
                            + " the most probable tables have an empty cell. Use --criterion assurance.");
        }
    }

    private static OptionalDouble optional(Optional<Double> number) {
        return number.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    IntervalRequest byExactEngine() {
        return new IntervalRequest(inputs, model, target, EngineChoice.EXACT);
    }

    /** The order of the average that the criterion takes of the lengths. */
    double order() {
        return target.criterion() == IntervalCriterion.PGT2 ? 2 : target.norm();
    }

    /** Whether the average length fails to fall to zero. With the cases fixed, only the controls' cell can cause that. */
    boolean hasHeavyTail() {
        boolean harmless = givenCases().isPresent() && ExactEngine.serves(model) && model.prior(2) > order();
        return (target.criterion() == IntervalCriterion.ALC || target.criterion() == IntervalCriterion.PGT2)
                && !model.meanLengthVanishes(order())
                && !harmless;
    }

    /** The sizes, if the user fixed them all. */
    Optional<GroupSizes> givenSizes() {
        if (model.design().hasTwoGroups()) {
            return OddsRatioFamily.GROUPS.given(inputs);
        }
        return inputs.find(OddsRatioOptions.TOTAL).or(this::givenCases).map(size -> new GroupSizes(size, 0));
    }

    Optional<Long> givenCases() {
        return inputs.find(OddsRatioFamily.GROUPS.cases());
    }

    /** The sizes to search through, unless the ratio is to be chosen too. */
    Optional<SizePath> path() {
        if (!model.design().hasTwoGroups()) {
            return Optional.of(SizePath.atRatio(0));
        } else if (inputs.isGiven(OddsRatioFamily.GROUPS.solve())) {
            return givenCases().map(SizePath::besideCases);
        }
        return CaseControlOptions.fixedRatio(inputs).map(SizePath::atRatio);
    }

    /** The one of these sizes that was solved for, to which a standard error refers. */
    long solvedSize(GroupSizes sizes) {
        return path().orElse(SizePath.atRatio(1)).position(sizes);
    }

    TableDraws sampling() {
        return new TableDraws(
                inputs.find(OddsRatioOptions.TABLES).orElse(5000L).intValue(),
                inputs.find(Options.SEED).orElse(1L));
    }

    /** The cases for equal groups, by the normal approximation at the prior's centre. */
    double roughCases() {
        double psi = 1;
        double variance = 0;
        for (int cell = 0; cell < model.cells(); cell++) {
            int first = cell - cell % model.cellsPerGroup();
            double group = IntStream.range(first, first + model.cellsPerGroup())
                    .mapToDouble(model::prior)
                    .sum();
            double shape = model.prior(cell);
            psi *= model.sign(cell) > 0 ? shape : 1 / Math.max(shape - 1, shape / 2);
            variance += group / Math.max(shape - 0.5, shape / 2);
        }
        double length = target.length().orElse(1) / (model.scale() == Scale.RATIO ? psi : 1);
        double size = Math.pow(2 * Normal.central(target.level()) / length, 2) * variance;
        return Math.min(OddsRatioFamily.LIMIT, Math.max(size / 10, size - model.priorTotal() / model.groups()) + 1);
    }
}
