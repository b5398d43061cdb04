package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;

/** Sets the real power and level beside those that the result states, and warns where they part. */
final class RealCheck {
    /** How far the real power may lie below and above the stated one, and the real level above alpha, without a warning. */
    private static final double SHORT = 0.02;

    private static final double OVER = 0.05;
    private static final double LIBERAL = 1.5;

    /** The expected count below which a cell is sparse. */
    private static final double SPARSE = 5;

    /** For an odds ratio, these are about 2, 4, 8, 30 and 250. */
    private static final List<Double> SHARES_OF_THE_RANGE = List.of(0.05, 0.1, 0.15, 0.25, 0.4);

    private static final String NOT_YET = "this is the formula's quick answer";

    private final boolean isInAGrid;
    private final boolean isBiased;
    private final PowerSolver.Solution study;
    private final PowerSolver solver;
    private final double alpha;
    private final Optional<String> whySkipped;
    private final Optional<RealPower> power;
    /** At each detectable effect but the one that {@code power} is for, if it could be computed. */
    private final Map<Double, RealPower> furtherPowers = new LinkedHashMap<>();

    private final Optional<RealPower> level;
    private final Optional<RealPower> expected;

    /**
     * Computes both, unless the check is to be skipped.
     *
     * @param simulated what {@code --simulate} found, which serves as the real power if it is the better estimate
     * @param isBiased whether a bias is warned of already, and so explains a high level
     */
    RealCheck(PowerSolver.Solution study, Optional<RealPower> simulated, boolean isBiased, Context context) {
        this.isBiased = isBiased;
        this.study = study;
        isInAGrid = context.scenarios() > 1;
        solver = study.solver();
        alpha = PowerOptions.significance(solver.inputs()).alpha();
        whySkipped = whySkipped(solver.inputs(), context);
        Optional<RealPower> found =
                study.sizedBy().or(() -> whySkipped.isPresent() ? Optional.empty() : power(study.effect()));
        power = found.filter(own -> study.sizedBy().isPresent()
                        || !own.isSimulated()
                        || own.runs() >= simulated.map(RealPower::runs).orElse(0L))
                .or(() -> simulated);
        if (whySkipped.isEmpty()) {
            study.claimed().stream()
                    .skip(1)
                    .forEach(effect -> power(effect).ifPresent(real -> furtherPowers.put(effect, real)));
        }
        level = whySkipped.isPresent() ? Optional.empty() : solver.real().level(study.effect(), study.size());
        expected = whySkipped.isPresent()
                ? Optional.empty()
                : solver.expected().flatMap(average -> average.real(study.size(), solver.real()));
    }

    /** Empty unless the effect is a belief. */
    Optional<RealPower> expected() {
        return expected;
    }

    Optional<RealPower> power() {
        return power;
    }

    /** One line under the current section, and the rest for programs. A grid gives each figure a column. */
    void report(Result.Builder result) {
        power.ifPresentOrElse(
                found -> result.value("real-power", isInAGrid ? "Real power" : quietLabel(found), found.value()),
                () -> result.detail("real-power", "Real power", Value.none()));
        if (isInAGrid && level.isPresent()) {
            result.value("real-level", "Real level", level.get().value());
        } else {
            result.detail(
                    "real-level", "Real level", level.map(RealPower::value).orElse(Value.none()));
        }
        furtherPowers.forEach((effect, found) -> {
            String side = effect > solver.analysis().effect().none() ? "above" : "below";
            result.value(
                    "real-power-" + side,
                    "Real power at the detectable " + solver.analysis().effect().noun() + " " + side,
                    found.value());
        });
        reportError(result, "real-power", power);
        reportError(result, "real-level", level);
    }

    void warn(Result.Builder result) {
        if (whySkipped.isPresent() || power.isEmpty()) {
            result.note((power.isPresent() ? "The real level was" : "The real power and level were") + " not checked: "
                    + whySkipped.orElse("the study is too large to simulate quickly. Use --simulate") + ".");
        } else if (level.isEmpty()) {
            result.note("The real level was not checked: "
                    + (RealTest.isTooRare(alpha)
                            ? "at so small an --alpha, there is no quick simulation of it for this design."
                            : "the study is too large to simulate quickly."));
        }
        if (whySkipped.equals(Optional.of(NOT_YET))) {
            return;
        }
        expected.flatMap(this::expectedWarning).ifPresent(result::warning);
        for (double effect : study.claimed()) {
            Optional<RealPower> real =
                    effect == study.effect() ? power : Optional.ofNullable(furtherPowers.get(effect));
            real.map(found -> powerWarning(effect, found))
                    .orElseGet(() -> sparseWarning(effect))
                    .ifPresent(result::warning);
        }
        study.detectable().filter(any -> whySkipped.isEmpty()).ifPresent(found -> {
            if (found.above().isEmpty()) {
                overlookedEffect(1).ifPresent(result::warning);
            }
            if (found.below().isEmpty()) {
                overlookedEffect(-1).ifPresent(result::warning);
            }
        });
        level.map(this::levelWarning).orElseGet(this::sparseLevelWarning).ifPresent(result::warning);
    }

    /** For the protocol, with its leading space. Empty if it would add nothing. */
    String sentence() {
        String levelWords = level.filter(found -> levelWarning(found).isPresent())
                .map(found -> ", and the real level " + found.percent())
                .orElse("");
        String at = hasSeveralEffects() ? " at " + solver.analysis().effect().words(Prose.number(study.effect())) : "";
        return power.filter(found -> !isStated(found)
                                && study.effect() != solver.analysis().effect().none())
                        .map(found -> " " + source(found) + ", the real power" + at + " is " + found.percent()
                                + errorOf(found)
                                + furtherPowers.entrySet().stream()
                                        .map(other -> ", and at " + Prose.number(other.getKey()) + " it is "
                                                + other.getValue().percent() + errorOf(other.getValue()))
                                        .collect(Collectors.joining())
                                + levelWords + "." + choiceOfSize())
                        .orElse("")
                + expected.filter(found -> !isStated(found))
                        .map(found -> " With the effect drawn from the belief, the real expected power is "
                                + found.percent() + errorOf(found) + ".")
                        .orElse("");
    }

    private String choiceOfSize() {
        if (study.sizedBy().isEmpty()) {
            return "";
        }
        return " The size was chosen by the real power"
                + (study.sizeError().isPresent()
                        ? ", and the simulation leaves a standard error of "
                                + Prose.number(new BigDecimal(study.sizeError().getAsDouble(), new MathContext(2))
                                        .doubleValue())
                                + " in the number of " + study.sizing().sought().plural()
                        : "")
                + ".";
    }

    private static String errorOf(RealPower found) {
        return found.isSimulated() ? " (standard error " + Prose.percent(found.standardError()) + ")" : "";
    }

    private String quietLabel(RealPower found) {
        return "Real power (" + found.basis()
                + level.map(real -> "; real level " + real.percent()).orElse("") + ")";
    }

    private static String source(RealPower found) {
        return found.isSimulated()
                ? "In " + Prose.whole(found.runs()) + " simulated studies"
                : "Summed over every possible outcome";
    }

    private boolean isStated(RealPower found) {
        return solver.analysis().powerIsSummed() && !found.isSimulated();
    }

    private Optional<RealPower> power(double effect) {
        double threshold = solver.power(effect, study.size()) - SHORT;
        Predicate<RealPower> isUndecided =
                found -> found.isSimulated() && Math.abs(found.chance() - threshold) < 2.5 * found.standardError();
        return solver.real()
                .power(effect, study.size())
                .map(found -> solver.real().sharpened(found, isUndecided, effect, study.size()));
    }

    private Optional<String> powerWarning(double effect, RealPower real) {
        double stated = solver.power(effect, study.size());
        double gap = real.chance() - stated;
        if (study.sizedBy().isPresent() || isTolerated(gap, real.standardError())) {
            return Optional.empty();
        }

        return Optional.of(opening(effect) + " real power is " + real.percent() + ", " + (gap < 0 ? "below" : "above")
                + " the formula's "
                + Prose.percent(stated) + ". "
                + wayOut());
    }

    /** It judges the figure that the target is for, which under {@code --chance conditional} is over the ceiling. */
    private Optional<String> expectedWarning(RealPower real) {
        ExpectedPower average = solver.expected().orElseThrow();
        Belief belief = average.belief();
        double stated = average.planned(study.size());
        double gap = belief.planned(real.chance()) - stated;
        if (isTolerated(gap, belief.planned(real.standardError()))) {
            return Optional.empty();
        }
        return Optional.of("The real " + average.noun() + " is " + Prose.percent(belief.planned(real.chance())) + ", "
                + (gap < 0 ? "below" : "above") + " the formula's " + Prose.percent(stated)
                + ". Try " + (gap < 0 ? "larger" : "smaller") + " sizes, and go by the real expected power.");
    }

    private static boolean isTolerated(double gap, double standardError) {
        return gap >= -SHORT - standardError && gap <= OVER + standardError;
    }

    private String wayOut() {
        if (solver.expected().isPresent()) {
            return expected.isPresent()
                    ? "For the chance of success, go by the real expected power."
                    : "The expected power rests on the formula, and may be as far out.";
        }
        return solver.analysis().layout().findsSize().holds(solver.inputs())
                ? "Use --size-by real to find the size that the test really needs."
                : "Go by the real power. To plan by it, leave the size out and use --size-by real.";
    }

    /** Tries the real test at a few effects on a side where the formula finds none detectable. */
    private Optional<String> overlookedEffect(int side) {
        Effect effect = solver.analysis().effect();
        double wanted = solver.inputs().get(Options.POWER);
        for (double share : SHARES_OF_THE_RANGE) {
            double value = effect.at(share * effect.distance(effect.bound(side)));
            Optional<RealPower> real = solver.real()
                    .power(value, study.size())
                    .filter(found -> found.chance() - found.standardError() > wanted);
            if (real.isPresent()) {
                return Optional.of("The formula finds no detectable " + effect.noun()
                        + (side > 0 ? " above " : " below ") + Prose.number(effect.none())
                        + ", but the real power to detect " + effect.words(Prose.number(value)) + " is "
                        + real.get().percent()
                        + ". Try effects one by one, and go by the real power.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> levelWarning(RealPower real) {
        if (isBiased || real.chance() <= LIBERAL * alpha + real.standardError()) {
            return Optional.empty();
        }
        return Optional.of("With no effect, this test rejects with probability " + real.fraction()
                + ", not " + Effect.spell(alpha) + ", which flatters its power too. Plan for "
                + solver.analysis().saferTest() + ", or lower --alpha until the real level will do.");
    }

    private Optional<String> sparseWarning(double effect) {
        return sparseCell(effect)
                .map(count -> opening(effect) + " smallest cell has an expected count of " + count + ". Below "
                        + Prose.exact(SPARSE) + ", the real power can be far from the formula's.");
    }

    private Optional<String> sparseLevelWarning() {
        return sparseCell(solver.analysis().effect().none())
                .map(count -> "Under the null hypothesis, the smallest cell has an expected count of " + count
                        + ". Below "
                        + Prose.exact(SPARSE) + ", the test may reject far more often than --alpha says. Consider "
                        + solver.analysis().saferTest() + ".");
    }

    /** A test whose power is a sum is an exact one, and sparse cells do it no harm. */
    private Optional<String> sparseCell(double effect) {
        return Optional.of(solver.analysis().smallestCell().at(effect, study.size()))
                .filter(count -> count < SPARSE && !solver.analysis().powerIsSummed())
                .map(Prose::number);
    }

    private boolean hasSeveralEffects() {
        return study.detectable().isPresent() || solver.expected().isPresent();
    }

    private String opening(double effect) {
        return hasSeveralEffects() ? "At " + solver.analysis().effect().words(Prose.number(effect)) + ", the" : "The";
    }

    static void reportError(Result.Builder result, String key, Optional<RealPower> real) {
        real.filter(RealPower::isSimulated)
                .ifPresent(found -> result.detail(
                        key + "-standard-error", "Standard error of " + key, Value.of(found.standardError())));
    }

    private static Optional<String> whySkipped(Inputs inputs, Context context) {
        if (PowerOptions.read(inputs, PowerOptions.CHECK) != PowerOptions.Check.OFF && !context.wantsChecks()) {
            return Optional.of(NOT_YET);
        }
        return switch (PowerOptions.read(inputs, PowerOptions.CHECK)) {
            case ON -> Optional.empty();
            case OFF -> Optional.of("--check is off");
            case AUTO ->
                Optional.of("there are more than " + PowerOptions.LARGEST_CHECKED_GRID + " scenarios. Add --check on")
                        .filter(reason -> context.scenarios() > PowerOptions.LARGEST_CHECKED_GRID);
        };
    }
}
