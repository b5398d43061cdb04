package org.samplesize.method.oddsratio;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.oddsratio.engine.FittedCurve;
import org.samplesize.method.oddsratio.engine.RegressionForm;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** Turns a plan for a credible interval into a result: the sizes, what they achieve, and what the prior implies. */
final class OddsRatioReport {

    private final IntervalRequest request;
    private final SizedStudy plan;
    private final ExactCheck check;
    private final TableModel model;
    private final IntervalTarget target;
    private final OddsRatioWords words;

    OddsRatioReport(IntervalRequest request, SizedStudy plan, ExactCheck check) {
        this.request = request;
        this.plan = plan;
        this.check = check;
        model = request.model();
        target = request.target();
        words = new OddsRatioWords(request, plan);
    }

    Result result() {
        Result.Builder result = Result.headline(words.headline());
        achievement(result);
        samplingError(result);
        sizes(result);
        result.achievement("achieved", words.shortLabel())
                .main("chance-of-length", "Chance of that " + request.width().noun());
        prior(result);
        notes(result);
        check.curve().ifPresent(curve -> {
            plan.fitted().ifPresent(fitted -> result.curve(regressionChart(fitted, curve)));
            result.curve(chart(curve));
        });
        return result.statement(words.paragraph(check.chanceOfLength()));
    }

    private void sizes(Result.Builder result) {
        plan.sizing().report(result);
        if (model.design() != SamplingScheme.CASE_ONLY) {
            plan.sizing().highlight(result);
            return;
        }
        // A case-only study's main value is its total, as a cross-sectional study's is, so that one grid can hold both.
        Enrolment enrolment = request.groups().enrolment();
        enrolment.report(result, "total", "Subjects", plan.sizes().total());
        enrolment.highlight(result, "total", "Subjects");
        if (request.givenSizes().isEmpty()) {
            enrolment.declareAnswer(result, "total", "Subjects");
        }
    }

    private void achievement(Result.Builder result) {
        double achieved = plan.achieved().value();
        result.section(plan.sizes().total() == 0 ? "What is known without more subjects" : "What this size achieves");
        result.value("achieved", words.achievedLabel(), words.value(achieved));
        if (request.givenSizes().isPresent() && target.goal().isPresent()) {
            String goal = words.value(target.goal().getAsDouble()).text();
            result.value("meets-target", "Meets the target of " + goal, Value.of(target.attainment(achieved) >= 1));
        }
        check.achieved()
                .ifPresent(value -> result.value("exact-achieved", "The same by the exact engine", words.value(value)));
        check.chanceOfLength()
                .ifPresent(chance -> result.value(
                        "chance-of-length",
                        "Chance that the study's own interval "
                                + request.width().atMost(words.length()),
                        Value.probability(chance)));
    }

    private void samplingError(Result.Builder result) {
        words.computation().ifPresent(result::note);
        if (request.settings().count() == EngineSettings.TableCount.NONE) {
            return;
        }
        Value error = Value.of(plan.achieved().map(request::shown).standardError());
        result.technicalSection("Sampling error").value("tables", "Tables sampled", Value.of(plan.tables()));
        if (plan.sizeError().isEmpty()) {
            result.value("standard-error", "Standard error of what is achieved", error);
            return;
        }
        double sizeError = plan.sizeError().getAsDouble();
        result.value(
                        "standard-error",
                        "Standard error of the number of " + request.counted().plural(),
                        Value.of(sizeError))
                .value("achieved-standard-error", "Standard error of what is achieved", error);
        if (request.engine() == EngineChoice.EXACT
                && sizeError > Math.max(1, 0.01 * request.solvedSize(plan.sizes()))) {
            result.warning("The sampling error is above 1% of the size. For a steadier answer, give more --tables.");
        }
    }

    private void prior(Result.Builder result) {
        Interval interval = model.belief().on(model.scale()).interval(target.level(), target.kind());
        DoubleFunction<Value> ratio = end -> {
            double value = model.scale() == Scale.LOG ? Math.exp(end) : end;
            return Double.isFinite(value) ? Value.of(value) : Value.none("infinite");
        };
        String level = Prose.statedPercent(target.level()) + " " + target.kind().label();
        result.section(
                        request.priors().hasObserved()
                                ? "What the prior and the data so far imply"
                                : "What the prior implies")
                .value(
                        "prior-median",
                        "Median " + model.design().parameter(),
                        ratio.apply(model.belief().on(model.scale()).quantile(0.5)))
                .value("prior-lower", "Lower end of its " + level + " interval", ratio.apply(interval.lower()))
                .value("prior-upper", "Upper end of its " + level + " interval", ratio.apply(interval.upper()));
        if (ExactEngine.serves(model)) {
            result.value("prior-case-exposure", "Expected share of cases exposed", exposure(0))
                    .value("prior-control-exposure", "Expected share of controls exposed", exposure(2));
        }
    }

    /** The prior's mean share exposed in the group whose exposed cell this is: 0 for the cases, 2 for the controls. */
    private Value exposure(int cell) {
        return Value.probability(model.prior(cell) / (model.prior(cell) + model.prior(cell + 1)));
    }

    private void notes(Result.Builder result) {
        OptionalDouble chance = check.chanceOfLength();
        IntervalCriterion criterion = target.criterion();
        if (request.priors().statedAnalysis().isPresent() && model.analysisMomentLimit() < 1) {
            result.warning("With unexposed cases or exposed controls below 1 in --analysis-prior, a table with an empty"
                    + " cell has a huge interval. However rare, such tables can rule an average length.");
        }
        if (plan.priorMeets()) {
            result.note(LastingSize.noteOnPrior()
                    + (request.priors().hasObserved() ? " Here the prior includes the data so far." : ""));
        }
        if (plan.sizes().total() == 0 && criterion == IntervalCriterion.UTILITY) {
            result.note("No study is worth its subjects: the prior alone has the highest expected utility.");
        } else if (plan.sizes().total() == 0) {
            result.note((request.priors().hasObserved()
                            ? "The prior and the data so far already meet"
                            : "The prior alone already meets")
                    + " the target. Check that " + (model.hasTwoPriors() ? "--analysis-prior" : "--prior")
                    + " is not more informative than you can defend.");
        } else if (criterion == IntervalCriterion.ALC && !model.meanLengthVanishes(target.norm())) {
            result.warning("Under this prior the average length is ruled by rare, extreme tables, and a larger study"
                    + " can raise it. --scale log or --criterion mlc is a safer guide.");
        } else if (request.givenSizes().isEmpty() && chance.orElse(1) < 0.8) {
            result.note("Meeting this criterion is no guarantee: the one study that you will run has about a "
                    + Math.round(100 * chance.getAsDouble())
                    + "% chance of meeting the " + request.width().noun()
                    + ". To choose that chance, set --criterion to assurance.");
        }
        if ((criterion == IntervalCriterion.PGT1
                        || criterion == IntervalCriterion.PGT2
                        || request.engine() == EngineChoice.FORMULA)
                && request.isKindGiven()) {
            result.note("This size rests on a normal interval. --interval applies only to the other figures.");
        }
        if (request.engine() == EngineChoice.SIMULATION || request.engine() == EngineChoice.REGRESSION) {
            result.note("Simulation tends to give too small a size: the best window of the draws flatters the interval,"
                    + " and few sampled tables reach the tail. Compare --engine exact.");
        }
    }

    /**
     * The regression engine's simulations and its curve. The paper's usual form is drawn on the scale on which it is
     * straight.
     */
    private Curve regressionChart(FittedCurve fitted, CriterionCurve exact) {
        boolean isInverse = request.settings().form().equals(Optional.of(RegressionForm.INVERSE_SQUARE));
        DoubleUnaryOperator height = value -> isInverse ? 1 / (value * value) : request.shown(value);
        List<Curve.Point> simulated = fitted.points().stream()
                .map(point -> new Curve.Point(point.x(), height.applyAsDouble(point.y())))
                .toList();
        List<Curve.Point> line = simulated.stream()
                .map(point -> new Curve.Point(
                        point.x(),
                        height.applyAsDouble(fitted.at((long) point.x()).value())))
                .toList();
        Curve chart = new Curve(
                "regression",
                "The simulations and the curve through them",
                Curve.Axis.linear(exact.sizeLabel()),
                Curve.Axis.linear(isInverse ? "1 / length squared" : words.shortLabel()),
                List.of(new Curve.Series("Fitted", line), new Curve.Series("Simulated", simulated, Curve.Style.POINTS)),
                OptionalDouble.empty(),
                Optional.of(new Curve.Point(
                        (double) exact.position(),
                        height.applyAsDouble(plan.achieved().value()))));
        return target.goal().isPresent()
                ? chart.withTarget(height.applyAsDouble(target.goal().getAsDouble()))
                : chart;
    }

    private Curve chart(CriterionCurve curve) {
        String title = words.achievedLabel() + (request.engine() == EngineChoice.EXACT ? "" : ", by the exact engine");
        Curve.Axis height = target.criterion().isProbability()
                ? Curve.Axis.probability(words.shortLabel())
                : Curve.Axis.linear(words.shortLabel());
        Curve chart = curve.chart(title, height, request.shown(plan.achieved().value()));
        return target.goal().isPresent()
                ? chart.withTarget(request.shown(target.goal().getAsDouble()))
                : chart;
    }
}
