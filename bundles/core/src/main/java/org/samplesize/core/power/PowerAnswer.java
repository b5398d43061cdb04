package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;

/** A solved and checked study. A method may add what it knows to the result before finishing it. */
public final class PowerAnswer {
    private final PowerSolver.Solution study;
    private final PowerSolver solver;
    private final Inputs inputs;
    private final Effect effect;
    private final Context context;
    private final double power;
    private final Optional<RealPower> simulated;
    private final RealCheck check;
    private final Optional<BiasCheck> bias;

    PowerAnswer(PowerSolver.Solution study, Context context) {
        this.study = study;
        this.context = context;
        solver = study.solver();
        inputs = solver.inputs();
        effect = solver.analysis().effect();
        power = solver.power(study.effect(), study.size());
        simulated = PowerOptions.runs(inputs).map(this::simulate);
        bias = solver.analysis().bias().map(fault -> new BiasCheck(fault, study));
        check = new RealCheck(study, simulated, bias.filter(BiasCheck::isBiased).isPresent(), context);
    }

    public StudySize size() {
        return study.size();
    }

    /** The ratio that was asked for or found best, before rounding to whole subjects. */
    public double plannedRatio() {
        return study.sizing().plannedRatio();
    }

    /** The one assumed, or the centre of a belief; or else a detectable one; or else no effect. */
    public double effect() {
        return study.effect();
    }

    /** The power that the result states, which is the formula's unless the test has none. */
    public double power() {
        return power;
    }

    /** Whether the real power was computed. If it was, it replaces any warning that guesses at it. */
    public boolean isChecked() {
        return check.power().isPresent();
    }

    /** The whole result, for a method with nothing to add. The sentences stand before and after the engine's own. */
    public Result result(String assumptions, String reference) {
        return report().statement(assumptions + sentences() + " " + reference);
    }

    /** Starts the result. Further values go under "What the inputs imply". */
    public Result.Builder report() {
        Result.Builder result = Result.headline(study.sizing().headline() + verdict());
        highlight(result);
        if (study.detectable().isEmpty()) {
            solver.direction().sideOfStatistic(effect()).ifPresent(result::side);
        }
        study.detectable().ifPresent(found -> found.report(result, inputs.get(Options.POWER)));
        solver.expected().ifPresent(average -> average.report(result, size(), check.expected()));
        result.section(
                        study.detectable().isPresent() || solver.expected().isPresent()
                                ? "At " + effect.words(Prose.number(effect()))
                                : "What this size achieves")
                .value(
                        "power",
                        study.sizedBy().isPresent() ? "Power by the formula" : "Power",
                        Value.probability(power));
        check.report(result);
        bias.ifPresent(found -> found.report(result));
        PowerOptions.tests(inputs)
                .ifPresent(count -> result.value(
                        "test-alpha",
                        "Level of each test",
                        Value.of(PowerOptions.significance(inputs).alpha())));
        reportUnrounded(result);
        reportErrors(result);
        study.sizing().report(result, context.wantsCurves());
        solver.analysis()
                .unadjusted()
                .ifPresent(plain -> Unadjusted.of(study, plain, context).report(result));
        check.warn(result);
        if (study.claimed().size() > 1 && PowerOptions.significance(inputs).sides() == 1) {
            result.note("A one-sided test detects only one of these two effects. Its side must be chosen before the"
                    + " study.");
        }
        if (solver.analysis().powerIsSummed() && !solver.real().canSum(effect(), size())) {
            result.note("This study has too many outcomes to sum, so its power is by a large-sample formula.");
        }
        if (context.wantsCurves()) {
            new PowerCurves(study).addTo(result);
        }
        return result.section(
                "What the inputs imply" + (study.detectable().isPresent() ? " at that " + effect.noun() : ""));
    }

    /** The protocol's sentences on size, power, ratio and dropout, with their leading space. */
    public String sentences() {
        PowerAnalysis analysis = solver.analysis();

        boolean toldByTheCheck = simulated.isPresent() && simulated.equals(check.power());
        return " With " + study.sizing().words() + ", a " + analysis.testWords(PowerOptions.significance(inputs)) + " "
                + claim() + sourceOfClaim() + "."
                + PowerOptions.tests(inputs)
                        .filter(count -> count > 1)
                        .map(this::sharedLevel)
                        .orElse("")
                + solver.expected().map(average -> average.sentences(size())).orElse("") + check.sentence()
                + bias.map(BiasCheck::sentence).orElse("")
                + simulated
                        .filter(any -> !toldByTheCheck)
                        .map(found -> found.asSimulation().sentence())
                        .orElse("")
                + study.sizing().sentences();
    }

    private void highlight(Result.Builder result) {
        study.sizing().highlight(result, solver.analysis().layout().findsSize().holds(inputs));
        study.detectable().ifPresent(found -> found.highlight(result));
        if (solver.expected().isPresent()) {
            result.achievement(
                    solver.expected().get().key(),
                    Prose.capitalised(solver.expected().get().noun()));
        } else if (study.sizedBy().isPresent()) {
            result.achievement("real-power", "Real power");
        } else if (study.detectable().isEmpty()) {
            result.achievement("power", "Power");
        }
        if (check.expected().isPresent()) {
            result.main("real-expected-power", "Real expected power");
        }
        if (simulated.isPresent()) {
            result.main("simulated-power", "Simulated power");
        }
        if (solver.expected().isEmpty() && isChecked() && !simulated.equals(check.power())) {
            result.main("real-power", "Real power");
        }
    }

    /** A formula without a name is still mentioned wherever its figure could be taken for the real power. */
    private String sourceOfClaim() {
        PowerAnalysis analysis = solver.analysis();
        if (!analysis.formulaWords().isEmpty()) {
            return ", by " + analysis.formulaWords();
        }
        boolean detectsByFormula = study.detectable().isPresent() && !analysis.powerIsSummed();
        return study.sizedBy().isPresent() || detectsByFormula ? ", by the formula" : "";
    }

    private String sharedLevel(long tests) {
        return " That level is " + Prose.exact(inputs.get(Options.ALPHA)) + " divided among " + Prose.whole(tests)
                + " tests, by Bonferroni's rule.";
    }

    private String claim() {
        if (study.detectable().isEmpty()) {
            return effect() == effect.none()
                    ? "rejects with probability " + Prose.percent(power) + " at " + effect.words(effect())
                    : "has " + Prose.percent(power) + " power to detect " + effect.words(effect());
        }
        Detectable found = study.detectable().get();
        String wanted = Prose.statedPercent(inputs.get(Options.POWER)) + " power";
        return found.either().isEmpty()
                ? "does not reach " + wanted + " at any " + effect.noun()
                : "has " + wanted + " to detect " + detectable(found);
    }

    /** A one-sided test looks one way only, so the effects on the two sides belong to two different tests. */
    private String detectable(Detectable found) {
        if (PowerOptions.significance(inputs).sides() == 2) {
            return effect.words(found.words());
        }
        String none = Prose.number(effect.none());
        List<String> each = new ArrayList<>();
        found.above()
                .ifPresent(value -> each.add(effect.words(found.spell(value)) + " if it is set to look above " + none));
        found.below()
                .ifPresent(value -> each.add(effect.words(found.spell(value)) + " if it is set to look below " + none));
        return String.join(", or ", each);
    }

    private String verdict() {
        if (study.detectable().isPresent()) {
            Detectable found = study.detectable().get();
            return found.either().isEmpty()
                    ? ": no " + effect.noun() + " is detectable"
                    : ": detectable " + effect.noun() + " " + found.words() + effect.qualifier();
        }
        return inputs.find(Options.POWER).isPresent()
                ? ""
                : solver.expected()
                        .map(average -> ": " + average.noun() + " " + Prose.percent(average.planned(size())))
                        .orElse(": power " + Prose.percent(power));
    }

    /** The figure from which other tools round, so that a user can reconcile theirs with ours. */
    private void reportUnrounded(Result.Builder result) {
        Sizing.Growth growth = study.sizing().growth();
        if (!solver.analysis().layout().findsSize().holds(inputs)
                || growth.unitsEach().isEmpty()
                || solver.expected().isPresent()
                || solver.analysis().powerIsSummed()) {
            return;
        }
        solver.model()
                .unrounded(effect(), plannedRatio(), inputs.get(Options.POWER))
                .ifPresent(units -> result.value(
                        "unrounded-" + growth.key(),
                        Prose.capitalised(growth.plural()) + " by the formula, before rounding",
                        Double.isFinite(units)
                                ? Value.of(units / growth.unitsEach().getAsDouble())
                                : Value.none()));
    }

    /** {@code standard-error} is that of a simulated size, or else of {@code --simulate}, or else of the real power. */
    private void reportErrors(Result.Builder result) {
        boolean sizeIsSimulated = study.sizedBy().filter(RealPower::isSimulated).isPresent();
        if (sizeIsSimulated) {
            OptionalDouble error = study.sizeError();
            result.value(
                    "standard-error",
                    "Standard error of the number of " + study.sizing().sought().plural(),
                    error.isPresent() ? Value.of(error.getAsDouble()) : Value.none());
        } else if (simulated.isEmpty()) {
            check.power()
                    .filter(RealPower::isSimulated)
                    .ifPresent(found -> result.detail(
                            "standard-error", "Standard error of the real power", Value.of(found.standardError())));
        }
        simulated.ifPresent(found -> result.technicalSection(SimulatedPower.SECTION)
                .value(
                        "simulated-power",
                        "Power in " + Prose.whole(found.runs()) + " studies",
                        Value.probability(found.chance()))
                .value(
                        sizeIsSimulated ? "simulated-standard-error" : "standard-error",
                        "Its standard error",
                        Value.probability(found.standardError())));
    }

    private RealPower simulate(long runs) {
        long most = solver.real().mostRuns(effect(), size());
        if (runs > most) {
            throw new InvalidInputException(
                    SimulatedPower.SIMULATE,
                    "--simulate: " + Prose.whole(runs) + " studies of "
                            + study.sizing().words() + " are too many to draw. "
                            + (most >= 100 ? "Give at most " + most + "." : "Leave --simulate out."));
        }
        return solver.real().simulated(effect(), size(), runs);
    }
}
