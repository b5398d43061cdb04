package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.simulation.SimulatedPopulation;

/** Reports a plan: what its simulation found, and what the large-sample formulas say. */
record PlanningReport(SimulatedDesign plan) {
    Result result(boolean withCurves) {
        Optional<SimulationReport> simulation = plan.studies().map(studies -> new SimulationReport(plan, studies));
        Result.Builder result =
                Result.headline(simulation.map(SimulationReport::headline).orElseGet(this::formulaHeadline));
        if (simulation.isPresent()) {
            simulation.get().addTo(result, withCurves);
        } else {
            result.told("mean-total", "Mean size", Value.none())
                    .warning(
                            "Studies of this design are too large to simulate, so only the large-sample figures are given."
                                    + " To simulate smaller ones, ask for less precision or give a lower --cap.");
        }
        addFormulas(result);
        if (simulation.isPresent()) {
            result.answer("mean-total", "Mean size")
                    .main("total-5", "5% stop by")
                    .main("total-95", "95% stop by")
                    .main("mean-cases", "Mean cases")
                    .main("fixed-total", "Fixed 1:1 study")
                    .main("coverage", "Coverage");
        } else {
            result.answer("expected-total", "Size by the formula");
        }
        if (plan.formulaTotal().isEmpty()) {
            result.warning("At these values the target is out of reach, so most studies will run to the cap.");
        }
        result.notes(assumptions().notes());
        if (withCurves) {
            result.curve(varianceCurve());
        }
        return result.statement(paragraph(
                simulation.map(SimulationReport::sentence).orElseGet(() -> Sentence.answer(formulaHeadline() + "."))));
    }

    private List<Sentence> paragraph(Sentence size) {
        List<Sentence> sentences =
                new ArrayList<>(Protocol.rules(plan.design(), plan.request().inference(), "the log odds ratio"));
        sentences.add(Sentence.assumption("If " + assumptions().words() + ", the best share of cases is "
                        + Prose.percent(plan.population().bestFraction()) + ".")
                .stating(
                        Assumptions.DISTRIBUTION,
                        Assumptions.EXPOSURE,
                        Assumptions.EXPOSURE_SD,
                        Assumptions.ODDS_RATIO));
        sentences.add(size);
        sentences.addAll(Protocol.references(plan.design()));
        return sentences;
    }

    private Assumptions assumptions() {
        return plan.request().assumptions();
    }

    private String formulaHeadline() {
        long cap = plan.design().cap();
        Optional<Long> total = plan.formulaTotal();
        if (total.isPresent() && total.get() <= cap) {
            return "About " + Prose.count(total.get(), "subject") + " are needed, by the large-sample formula";
        }
        return "The cap of " + Prose.count(cap, "subject") + " is expected to end the study";
    }

    private void addFormulas(Result.Builder result) {
        SimulatedPopulation population = plan.population();
        double best = population.bestFraction();
        double unitVariance = population.unitVariance(best);
        Quantity amongCases = assumptions().amongCases();
        result.section("In large samples")
                .value("case-fraction", "Best share of cases", Value.probability(best))
                .value("ratio", "Controls per case at that share", Value.of((1 - best) / best))
                .value("unit-variance", "Variance times subjects at that share", Value.of(unitVariance))
                .value(
                        "expected-total",
                        "Subjects to meet the target",
                        plan.formulaTotal().map(Value::of).orElse(Value.none()))
                .value(amongCases.key(), amongCases.label(), amongCases.value())
                .value("large-sample-saving", "Share of subjects saved on a 1:1 study", saving(unitVariance))
                .told("start", "Starting sample per arm", Value.of(plan.design().start()));
        StoppingTarget target = plan.design().target();
        if (!(target instanceof StoppingTarget.Cost)) {
            // The cost rule stops at N subjects when the variance is c N, so c is the variance wanted at N, over N.
            plan.formulaTotal()
                    .ifPresent(total -> result.value(
                            "equivalent-cost",
                            "The --cost that stops at that size",
                            Value.of(target.boundary(total) / total)));
        }
    }

    private Value saving(double unitVariance) {
        return Value.probability(
                Math.max(0, 1 - unitVariance / plan.population().unitVariance(0.5)));
    }

    private Curve varianceCurve() {
        SimulatedPopulation population = plan.population();
        DoubleFunction<Curve.Point> point = share -> new Curve.Point(share, population.unitVariance(share));
        return Curve.of(
                        "unit-variance",
                        "Variance against the share of cases",
                        Curve.Axis.probability("Share of cases"),
                        Curve.Axis.linear("Variance times subjects"),
                        IntStream.range(1, 20)
                                .mapToObj(i -> point.apply(i / 20.0))
                                .toList())
                .withAnswer(point.apply(population.bestFraction()));
    }
}
