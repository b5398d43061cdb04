package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.SampleSizing;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * The inputs of {@code odds-ratio} for a criterion about the credible interval.
 *
 * @param givenSizes the study to judge, if the user fixed its size. One sample is a first group beside an empty second
 * @param isKindGiven whether the user chose the kind of interval
 */
record IntervalRequest(
        Priors priors,
        TableModel model,
        IntervalTarget target,
        Width width,
        GroupRequest groups,
        Optional<StudySize> givenSizes,
        EngineSettings settings,
        boolean isKindGiven) {
    private static final GroupNames.Group SUBJECTS = new GroupNames.Group("total", "subject", "subjects");

    /** If the prior gives the side that --restrict allows less than this probability, the two contradict each other. */
    private static final double LEAST_PRIOR_MASS = 0.01;

    static IntervalRequest from(Inputs inputs) {
        Priors priors = Priors.read(inputs);
        Optional<Double> logRatio = inputs.find(OddsRatioFamily.LIMIT_RATIO).map(Math::log);
        List<TwoByTwo> tables = new ArrayList<>(List.of(priors.design()));
        priors.ofControls().ifPresent(tables::add);
        TableModel model = new TableModel(
                inputs.get(OddsRatioOptions.DESIGN),
                tables,
                priors.statedAnalysis().isPresent() ? Optional.of(priors.analysis()) : Optional.empty(),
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
        GroupRequest groups = GroupRequest.read(GroupNames.CASE_CONTROL, inputs);
        Optional<StudySize> given = model.design().hasTwoGroups()
                ? groups.given()
                : inputs.find(OddsRatioOptions.TOTAL).or(groups::first).map(size -> new StudySize(size, 0));
        return new IntervalRequest(
                priors,
                model,
                target,
                logRatio.isPresent() ? Width.LIMIT_RATIO : Width.LENGTH,
                groups,
                given,
                EngineSettings.read(inputs),
                inputs.isGiven(Options.INTERVAL));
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
        return new IntervalRequest(
                priors, model, target, width, groups, givenSizes, settings.byExactEngine(), isKindGiven);
    }

    EngineChoice engine() {
        return settings.engine();
    }

    /** The criterion's value in the user's terms: a limit ratio in place of a length, if that is what was asked for. */
    double shown(double achieved) {
        return target.criterion().isLength() ? width.shown(achieved) : achieved;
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

    Optional<Long> givenCases() {
        return groups.first();
    }

    /** The group whose size is sought, and to which a standard error of the size refers. */
    GroupNames.Group counted() {
        if (model.design() == SamplingScheme.CROSS_SECTIONAL) {
            return SUBJECTS;
        }
        return groups.sought() == GroupRequest.Sought.SECOND
                ? groups.names().second()
                : groups.names().first();
    }

    /** The sizes to search through. Empty if the ratio is to be chosen, or the user gave both groups. */
    Optional<SizePath> path() {
        if (!model.design().hasTwoGroups()) {
            return Optional.of(SizePath.atRatio(0, OddsRatioFamily.LIMIT).counting(counted()));
        } else if (groups.sought() == GroupRequest.Sought.SECOND) {
            return givenCases().map(cases -> SizePath.besideFirst(cases, OddsRatioFamily.LIMIT));
        }
        return groups.ratio().map(ratio -> SizePath.atRatio(ratio, OddsRatioFamily.LIMIT));
    }

    /** The {@link #path}, or equal groups if there is none. */
    SizePath pathOrEqualGroups() {
        return path().orElseGet(() -> SizePath.atRatio(1, OddsRatioFamily.LIMIT));
    }

    /** The {@link #path}, or if there is none the studies in proportion to this one. */
    SizePath pathThrough(StudySize size) {
        return path().orElseGet(() -> SizePath.through(size, OddsRatioFamily.LIMIT));
    }

    /** The size of the {@link #counted} group. */
    long solvedSize(StudySize sizes) {
        return pathOrEqualGroups().positionOf(sizes);
    }

    /** A study that was given, or was found without a search for the lasting size. */
    Sizing sized(StudySize size) {
        if (model.design().hasTwoGroups()) {
            return groups.sized(size);
        }
        return new SampleSizing(
                counted(), size.first(), givenSizes.isEmpty(), OptionalLong.empty(), groups.enrolment());
    }

    /** A first guess at the number of cases with as many controls, by the normal approximation at the prior's centre. */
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
