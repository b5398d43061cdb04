package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.PowerCurve;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.search.LastingSize;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.Population;
import org.samplesize.method.matched.power.PowerFunction;

/** Puts a plan into values, tables, notes and curves. */
final class PlanReport {
    private static final String ACHIEVES = "What this size achieves";
    private static final Set<Integer> RATIOS_SHOWN = Set.of(1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 100);

    private final Plan plan;
    private final Inputs inputs;
    private final Population population;
    private final PowerFunction powerFunction;
    private final double power;

    PlanReport(Plan plan, Inputs inputs) {
        this.plan = plan;
        this.inputs = inputs;
        population = plan.population();
        powerFunction = plan.powerFunction();
        power = powerFunction.at(plan.sets());
    }

    Result result(Optional<SimulatedPower> simulated, boolean curves) {
        PlanWords words = new PlanWords(plan, inputs, power);
        GroupSizes sizes = plan.sizes(plan.sets());
        Result.Builder result = Result.headline(words.headline())
                .told("sets", "Matched sets", Value.of(plan.sets()))
                .told("ratio", "Controls per case", Value.of(population.controls()))
                .told("cases", "Cases", Value.of(sizes.cases()))
                .told("controls", "Controls", Value.of(sizes.controls()))
                .told("total", "Subjects in all", Value.of(sizes.total()));
        plan.effects().ifPresent(effects -> {
            effects.report(result, inputs.get(Options.POWER));
            words.effectMeaning().ifPresent(result::note);
        });
        if (plan.hasOddsRatios()) {
            addPower(result);
            simulated.ifPresent(found -> found.report(result, power));
            result.table(levels());
            words.shortfall().map(Shortfall::warning).ifPresent(result::warning);
            addCautions(result, simulated.isPresent());
        }
        plan.fewerControls()
                .ifPresent(controls -> result.note(
                        LastingSize.noteOnSmaller("with " + Prose.count(controls, "control") + " in each set")));
        addCost(result, sizes);
        Dropout.from(inputs).ifPresent(dropout -> addDropout(result, dropout));
        if (curves && plan.hasOddsRatios()) {
            result.curve(PowerCurve.around(plan.sets(), "Number of matched sets", powerFunction::at, inputs));
        }
        if (!plan.alternatives().isEmpty()) {
            addAlternatives(result, curves);
        }
        return result.statement(words.statement(simulated));
    }

    private void addPower(Result.Builder result) {
        result.section(ACHIEVES).value("power", "Power", Value.probability(power));
        if (plan.formula() != Formula.CORRECTED) {
            result.value(
                    "corrected-power",
                    "Power by the corrected formula",
                    Value.probability(plan.corrected().at(plan.sets())));
        }
        result.value(
                "discordant-sets",
                "Discordant sets expected, which alone inform the test",
                Value.of(plan.sets() * population.discordantShare()));
    }

    private void addCautions(Result.Builder result, boolean simulated) {
        Sparseness.of(population, plan.sets())
                .ifPresent(reason -> result.warning(reason + ", so the formula's power may be far off."
                        + (simulated ? " Go by the simulated power." : " Check it with --simulate 20000.")));
        if (population.correlation() == 0) {
            result.note("The exposure is taken to be equally common in all sets. Matching on factors that predict it"
                    + " lowers the power; allow for that with --correlation.");
        }
    }

    private void addCost(Result.Builder result, GroupSizes sizes) {
        Value cost = Value.of(Costs.from(inputs).of(sizes));
        if (Costs.areGiven(inputs)) {
            result.section("Cost").value("cost", "Cost of the subjects analysed", cost);
        } else if (!plan.alternatives().isEmpty()) {
            result.told("cost", "Cost", cost);
        }
    }

    private void addDropout(Result.Builder result, Dropout dropout) {
        GroupSizes enrolled = plan.sizes(dropout.enrol(plan.sets()));
        dropout.report(result, "sets", "Sets", plan.sets());
        result.value("enrol-cases", "Cases to enrol", Value.of(enrolled.cases()))
                .value("enrol-controls", "Controls to enrol", Value.of(enrolled.controls()))
                .value("enrol-total", "In all", Value.of(enrolled.total()));
    }

    private Table levels() {
        List<List<Value>> rows = IntStream.range(0, population.levels())
                .mapToObj(level -> List.of(
                        Value.of(level),
                        Value.of(population.oddsRatio(level)),
                        Value.probability(population.controlShare(level)),
                        Value.probability(population.caseShare(level)),
                        Value.of(plan.sets() * population.members(level))))
                .toList();
        return new Table(
                "levels",
                "Exposure levels (0 is the reference)",
                List.of(
                        new Table.Column("level", "Level"),
                        new Table.Column("odds-ratio", "Odds ratio"),
                        new Table.Column("control-share", "Of controls"),
                        new Table.Column("case-share", "Of cases"),
                        new Table.Column("subjects", "Subjects expected")),
                rows);
    }

    private void addAlternatives(Result.Builder result, boolean curves) {
        int best = population.controls();
        List<Plan.Alternative> near = plan.alternatives().stream()
                .filter(other -> other.controls() <= Math.max(6, 2 * best))
                .toList();
        List<Table.Column> columns = List.of(
                new Table.Column("ratio", "Controls per case"),
                new Table.Column("sets", "Sets"),
                new Table.Column("total", "Subjects in all"),
                new Table.Column("cost", "Cost"));
        int shown = Costs.areGiven(inputs) ? 4 : 3;
        List<List<Value>> rows = near.stream()
                .filter(other -> other.controls() == best || RATIOS_SHOWN.contains(other.controls()))
                .map(other -> List.of(
                                Value.of(other.controls()),
                                Value.of(other.sets()),
                                Value.of(other.sets() * (other.controls() + 1)),
                                Value.of(other.cost()))
                        .subList(0, shown))
                .toList();
        result.table(new Table("ratios", "Other numbers of controls", columns.subList(0, shown), rows));
        if (curves) {
            String height = columns.get(shown - 1).label();
            List<Curve.Point> points = near.stream()
                    .map(other -> new Curve.Point(other.controls(), other.cost()))
                    .toList();
            result.curve(Curve.of(
                            "ratios",
                            height + " against controls per case",
                            Curve.Axis.linear("Controls per case"),
                            Curve.Axis.linear(height),
                            points)
                    .withAnswer(new Curve.Point(best, Costs.from(inputs).of(plan.sizes(plan.sets())))));
        }
        if (best == PlanOptions.MOST_CONTROLS) {
            result.warning("The best number of controls is the most that is tried; more may be cheaper still.");
        }
    }
}
