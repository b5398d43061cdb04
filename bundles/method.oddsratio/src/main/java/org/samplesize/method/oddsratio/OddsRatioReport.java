package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.engine.WorkLimit;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** A plan as a result: the sizes, what they achieve, and what the prior implies. */
final class OddsRatioReport {

    private final IntervalRequest request;
    private final SizedStudy plan;
    private final Context context;
    private final TableModel model;
    private final IntervalTarget target;
    private final OddsRatioWords words;
    private final TableEngine exact;

    OddsRatioReport(IntervalRequest request, SizedStudy plan, Context context) {
        this.request = request;
        this.plan = plan;
        this.context = context;
        model = request.model();
        target = request.target();
        words = new OddsRatioWords(request, plan);
        exact = OddsRatioSolver.exactEngine(model, request.sampling(), plan.sizes(), WorkLimit.none(), context);
    }

    Result result() {
        Result.Builder result = Result.headline(words.headline());
        OptionalDouble chance = achievement(result);
        sizes(result);
        result.achievement("achieved", words.shortLabel())
                .main("chance-of-length", "Chance of that " + words.width.noun());
        prior(result);
        notes(result, chance);
        if (context.wantsCurves() && plan.sizes().total() > 0) {
            curve(result);
        }
        return result.statement(words.statement(chance));
    }

    private void sizes(Result.Builder result) {
        if (model.design().hasTwoGroups()) {
            plan.allocation().report(result);
            plan.allocation().highlight(result);
            return;
        }
        long size = plan.sizes().cases();
        plan.allocation().smaller().ifPresent(smaller -> result.note(LastingSize.noteOnSmaller(words.sizes(smaller))));
        Optional<Dropout> dropout = Dropout.from(request.inputs());
        if (model.design() == SamplingScheme.CASE_ONLY) {
            result.told("cases", "Cases", Value.of(size));
            dropout.ifPresent(lost -> lost.report(result, "cases", "Cases", size));
        }
        result.told("total", "Subjects in all", Value.of(size));
        dropout.ifPresent(lost -> lost.report(result, "total", "Subjects", size));
        Enrolment enrolment = new Enrolment(dropout);
        enrolment.highlight(result, "total", "Subjects");
        if (request.givenSizes().isEmpty()) {
            enrolment.declareAnswer(result, "total", "Subjects");
        }
    }

    /** Returns the chance that the study's own interval meets the length, where that is news. */
    private OptionalDouble achievement(Result.Builder result) {
        double achieved = plan.achieved().value();
        result.section(plan.sizes().total() == 0 ? "What is known without more subjects" : "What this size achieves");
        result.value("achieved", words.achievedLabel(), words.value(achieved));
        if (request.givenSizes().isPresent() && target.goal().isPresent()) {
            String goal = words.value(target.goal().getAsDouble()).text();
            result.value("meets-target", "Meets the target of " + goal, Value.of(target.attainment(achieved) >= 1));
        }
        if (request.engine() != EngineChoice.EXACT) {
            double value = exact.achieved(target, plan.sizes()).value();
            result.value("exact-achieved", "The same by the exact engine", words.value(value));
        }
        OptionalDouble chance = OptionalDouble.empty();
        if (target.criterion() != IntervalCriterion.UTILITY
                && target.criterion() != IntervalCriterion.ASSURANCE
                && plan.sizes().total() > 0) {
            chance = OptionalDouble.of(
                    exact.achieved(target.assurance(words.length(), OptionalDouble.empty()), plan.sizes())
                            .value());
            result.value(
                    "chance-of-length",
                    "Chance that the study's own interval " + words.width.atMost(words.length()),
                    Value.probability(chance.getAsDouble()));
        }
        if (request.inputs().find(OddsRatioOptions.TABLES).isPresent()) {
            double error = plan.achieved().map(words::shown).standardError();
            result.technicalSection("Sampling error").value("tables", "Tables sampled", Value.of(plan.tables()));
            if (plan.sizeError().isPresent()) {
                result.value(
                                "standard-error",
                                "Standard error of the " + words.solved(),
                                Value.of(plan.sizeError().getAsDouble()))
                        .value("achieved-standard-error", "Standard error of what is achieved", Value.of(error));
                long size = request.solvedSize(plan.sizes());
                if (request.engine() == EngineChoice.EXACT
                        && plan.sizeError().getAsDouble() > Math.max(1, 0.01 * size)) {
                    result.warning(
                            "The sampling error is above 1% of the size. For a steadier answer, give more --tables.");
                }
            } else {
                result.value("standard-error", "Standard error of what is achieved", Value.of(error));
            }
        }
        return chance;
    }

    private void prior(Result.Builder result) {
        Interval interval = model.belief().on(model.scale()).interval(target.level(), target.kind());
        DoubleFunction<Value> ratio = end -> {
            double value = model.scale() == Scale.LOG ? Math.exp(end) : end;
            return Double.isFinite(value) ? Value.of(value) : Value.none();
        };
        String level = Prose.statedPercent(target.level());
        result.section(words.hasObserved() ? "What the prior and the data so far imply" : "What the prior implies")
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

    private Value exposure(int cell) {
        return Value.probability(model.prior(cell) / (model.prior(cell) + model.prior(cell + 1)));
    }

    private void notes(Result.Builder result, OptionalDouble chance) {
        IntervalCriterion criterion = target.criterion();
        if (request.inputs().isGiven(OddsRatioOptions.ANALYSIS_PRIOR) && model.analysisMomentLimit() < 1) {
            result.warning("With unexposed cases or exposed controls below 1 in --analysis-prior, a table with an empty"
                    + " cell has a huge interval. However rare, such tables can rule an average length.");
        }
        if (plan.priorMeets()) {
            result.note(LastingSize.noteOnPrior()
                    + (words.hasObserved() ? " Here the prior includes the data so far." : ""));
        }
        if (plan.sizes().total() == 0 && criterion == IntervalCriterion.UTILITY) {
            result.note("No study is worth its subjects: the prior alone has the highest expected utility.");
        } else if (plan.sizes().total() == 0) {
            result.note((words.hasObserved()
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
                    + "% chance of meeting the " + words.width.noun()
                    + ". To choose that chance, set --criterion to assurance.");
        }
        if ((criterion == IntervalCriterion.PGT1
                        || criterion == IntervalCriterion.PGT2
                        || request.engine() == EngineChoice.FORMULA)
                && request.inputs().isGiven(Options.INTERVAL)) {
            result.note("This size rests on a normal interval. --interval applies only to the other figures.");
        }
        if (request.engine() == EngineChoice.SIMULATION || request.engine() == EngineChoice.REGRESSION) {
            result.note("Simulation tends to give too small a size: the best window of the draws flatters the interval,"
                    + " and few sampled tables reach the tail. Compare --engine exact.");
        }
    }

    private void curve(Result.Builder result) {
        SizePath path = request.path().orElse(SizePath.through(plan.sizes()));
        String title = words.achievedLabel() + (request.engine() == EngineChoice.EXACT ? "" : ", by the exact engine");
        Curve curve = path.curve(
                        plan.sizes(),
                        title,
                        new Curve.Axis(
                                words.shortLabel(), false, target.criterion().isProbability()),
                        Prose.capitalised(words.solved()),
                        sizes -> words.shown(exact.achieved(target, sizes).value()))
                .withAnswer(new Curve.Point(
                        (double) path.position(plan.sizes()),
                        words.shown(plan.achieved().value())));
        result.curve(
                target.goal().isPresent()
                        ? curve.withTarget(words.shown(target.goal().getAsDouble()))
                        : curve);
    }
}
