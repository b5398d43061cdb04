package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;

/** Sets the real power and level beside those that the result states, and warns where they part. */
record CheckReport(Question question, PowerWording wording, Solution study, Check check) {
    /** How many times alpha the real level may be without a warning. */
    private static final double TOLERATED_LEVEL = 1.5;
    /** The expected count below which a cell is sparse. */
    private static final double SPARSE = 5;
    /**
     * The paragraph calls the stated power confirmed if the real power is at most CONFIRMED_SHORTFALL below it, and at most
     * CONFIRMED_EXCESS above it.
     */
    private static final double CONFIRMED_SHORTFALL = 0.01;

    private static final double CONFIRMED_EXCESS = 0.02;

    /** Adds the real expected power to the current section. */
    void reportExpected(Result.Builder result) {
        add(
                result,
                "real-expected-power",
                "Real expected power",
                check.expected(),
                real -> "Real expected power (" + real.basis() + ")");
        addError(result, "real-expected-power", check.expected());
    }

    /** For a lone scenario: one line for readers, whose label holds the real level and the errors. */
    void reportInOneLine(Result.Builder result) {
        String level = level().map(real -> "; real level " + real.percent()).orElse("");
        add(result, "real-power", "Real power", check.power(), real -> "Real power (" + real.basis() + level + ")");
        result.detail("real-level", "Real level", level().map(RealPower::value).orElse(Value.none()));
        reportTheRest(result);
    }

    /** For a scenario of a grid, where each figure has a column under a label that all scenarios share. */
    void reportInColumns(Result.Builder result) {
        add(result, "real-power", "Real power", check.power(), real -> "Real power");
        add(result, "real-level", "Real level", level(), real -> "Real level");
        reportTheRest(result);
    }

    void warn(Result.Builder result) {
        omission().ifPresent(result::note);
        check.expected().flatMap(this::expectedWarning).ifPresent(result::warning);
        check.claims().forEach(claim -> powerWarning(claim).ifPresent(result::warning));
        check.overlooked().forEach(claim -> result.warning(overlookedWarning(claim)));
        levelWarning().ifPresent(result::warning);
    }

    /** The protocol's sentences on the real test. The real power is left out where it is the very sum that was stated. */
    List<Sentence> sentences() {
        List<Sentence> sentences = new ArrayList<>();
        if (check.power().filter(this::addsToTheStated).isPresent()
                && study.effect() != wording.effect().none()) {
            RealPower real = check.power().orElseThrow();
            sentences.add(Sentence.check(isConfirmed() ? confirmation(real) : realPowerWords(real)));
            study.realSearch()
                    .ifPresent(ending -> sentences.add(
                            Sentence.check("The size was chosen by the real power" + sizeErrorWords(ending) + ".")
                                    .stating(PowerOptions.SIZE_BY)));
        }
        check.expected()
                .ifPresent(real -> sentences.add(
                        Sentence.check("With the effect drawn from the belief, the real expected power is "
                                + real.withError() + ".")));
        check.bias().ifPresent(bias -> sentences.addAll(bias.sentences()));
        if (check.simulated().isPresent() && !check.simulated().equals(check.power())) {
            RealPower simulated = check.simulated().get();
            sentences.add(Sentence.check("In " + Prose.whole(simulated.runs())
                    + " simulated studies of this size, the power was " + simulated.withError() + "."));
        }
        return sentences;
    }

    private void reportTheRest(Result.Builder result) {
        for (Check.Claim claim : check.furtherClaims()) {
            String side = side(claim);
            claim.real()
                    .ifPresent(real -> result.value(
                            "real-power-" + side,
                            "Real power at the detectable " + wording.effect().noun() + " " + side,
                            real.value()));
        }
        addError(result, "real-power", check.power());
        addError(result, "real-level", level());
        check.bias().ifPresent(bias -> bias.report(result));
    }

    /** Whether every real power is so near the stated one that a second figure would tell a reader nothing. */
    private boolean isConfirmed() {
        return study.realSearch().isEmpty()
                && !isLevelTooHigh()
                && check.claims().stream().allMatch(CheckReport::agrees);
    }

    private static boolean agrees(Check.Claim claim) {
        return claim.real()
                .filter(real -> real.standardError() <= CONFIRMED_SHORTFALL
                        && real.chance() >= claim.stated() - CONFIRMED_SHORTFALL
                        && real.chance() <= claim.stated() + CONFIRMED_EXCESS)
                .isPresent();
    }

    private static String confirmation(RealPower real) {
        return (real.isSimulated()
                        ? "A simulation of " + Prose.whole(real.runs()) + " studies"
                        : "An exact calculation over all possible outcomes")
                + " confirms this power.";
    }

    private String realPowerWords(RealPower real) {
        StringBuilder words = new StringBuilder(
                real.isSimulated()
                        ? "In " + Prose.whole(real.runs()) + " simulated studies"
                        : "Summed over every possible outcome");
        words.append(", the real power")
                .append(study.hasSeveralEffects() ? " at " + wording.rounded(study.effect()) : "")
                .append(" is " + real.withError());
        for (Check.Claim claim : check.furtherClaims()) {
            claim.real()
                    .ifPresent(other ->
                            words.append(", and at " + Prose.number(claim.effect()) + " it is " + other.withError()));
        }
        if (isLevelTooHigh()) {
            words.append(", and the real level " + level().orElseThrow().percent());
        }
        return words + ".";
    }

    private String sizeErrorWords(RealSearch.Ending ending) {
        if (ending.sizeError().isEmpty()) {
            return "";
        }
        double error = new BigDecimal(ending.sizeError().getAsDouble(), new MathContext(2)).doubleValue();
        return ", and the simulation leaves a standard error of " + Prose.number(error) + " in the number of "
                + study.sizing().searchPath().counted().plural();
    }

    /** The note on what was not checked, and why. */
    private Optional<String> omission() {
        String tooLarge = "the study is too large to simulate quickly";
        if (question.skip().isPresent() || check.power().isEmpty()) {
            return Optional.of((check.power().isPresent() ? "The real level was" : "The real power and level were")
                    + " not checked: "
                    + question.skip().map(Question.Skip::reason).orElse(tooLarge + ". Use --simulate") + ".");
        } else if (level().isEmpty()) {
            return Optional.of("The real level was not checked: "
                    + (RealPowerCalculator.isTooRare(question.alpha())
                            ? "at so small an --alpha, there is no quick simulation of it for this design"
                            : tooLarge)
                    + ".");
        }
        return Optional.empty();
    }

    private Optional<String> powerWarning(Check.Claim claim) {
        String opening = study.hasSeveralEffects() ? "At " + wording.rounded(claim.effect()) + ", the" : "The";
        if (claim.real().isEmpty()) {
            return sparseCell(claim).map(words -> opening + words + "the real power can be far from the formula's.");
        }
        RealPower real = claim.real().get();
        double gap = real.chance() - claim.stated();
        if (study.realSearch().isPresent() || Check.isTolerated(gap, real.standardError())) {
            return Optional.empty();
        }
        return Optional.of(opening + " real power is " + real.percent() + ", " + (gap < 0 ? "below" : "above")
                + " the formula's " + Prose.percent(claim.stated()) + ". " + wayOut());
    }

    private String wayOut() {
        if (check.expected().isPresent()) {
            return "For the chance of success, go by the real expected power.";
        } else if (study.expected().isPresent()) {
            return "The expected power rests on the formula, and may be as far out.";
        } else if (question.findsSize()) {
            return "Use --size-by real to find the size that the test really needs.";
        }
        return "Go by the real power.";
    }

    /** This judges the figure that the target is for, which under {@code --chance conditional} is divided by the ceiling. */
    private Optional<String> expectedWarning(RealPower real) {
        Expectation stated = study.expected().orElseThrow();
        double planned = stated.belief().planned(real.chance());
        double gap = planned - stated.planned();
        if (Check.isTolerated(gap, stated.belief().planned(real.standardError()))) {
            return Optional.empty();
        }
        return Optional.of("The real " + stated.noun() + " is " + Prose.percent(planned) + ", "
                + (gap < 0 ? "below" : "above") + " the formula's " + Prose.percent(stated.planned()) + ". Try "
                + (gap < 0 ? "larger" : "smaller") + " sizes, and go by the real expected power.");
    }

    private String overlookedWarning(Check.Claim claim) {
        return "The formula finds no detectable " + wording.effect().noun() + " " + side(claim) + " "
                + Prose.number(wording.effect().none())
                + ", but the real power to detect " + wording.rounded(claim.effect()) + " is "
                + claim.real().orElseThrow().percent()
                + ". Try effects one by one, and go by the real power.";
    }

    private Optional<String> levelWarning() {
        if (isLevelTooHigh()) {
            return Optional.of((wording.effect().hasMovedNull() ? "Under the null hypothesis" : "With no effect")
                    + ", this test rejects with probability "
                    + level().orElseThrow().fraction() + ", not "
                    + Effect.spell(question.alpha()) + ", which flatters its power too. Plan for " + wording.saferTest()
                    + ", or lower --alpha until the real level will do.");
        }
        return sparseCell(check.level())
                .map(words -> "Under the null hypothesis, the" + words
                        + "the test may reject far more often than --alpha says. Consider " + wording.saferTest()
                        + ".");
    }

    /** A high level that a bias explains has the bias's own warning, and so does not count here. */
    private boolean isLevelTooHigh() {
        return check.bias().filter(BiasEffect::isBiased).isEmpty()
                && level().filter(real -> real.chance() > TOLERATED_LEVEL * question.alpha() + real.standardError())
                        .isPresent();
    }

    /** The middle of a warning about a sparse cell, which stands in for a real figure that is not known. */
    private static Optional<String> sparseCell(Check.Claim claim) {
        if (claim.smallestCell() >= SPARSE) {
            return Optional.empty();
        }
        return Optional.of(" smallest cell has an expected count of " + Prose.number(claim.smallestCell()) + ". Below "
                + Prose.exact(SPARSE) + ", ");
    }

    private boolean addsToTheStated(RealPower real) {
        return !wording.powerIsSummed() || real.isSimulated();
    }

    private Optional<RealPower> level() {
        return check.level().real();
    }

    private String side(Check.Claim claim) {
        return claim.effect() > wording.effect().none() ? "above" : "below";
    }

    /** A figure that is not known keeps its key for programs, and is not shown to readers. */
    private static void add(
            Result.Builder result,
            String key,
            String plainLabel,
            Optional<RealPower> real,
            Function<RealPower, String> label) {
        if (real.isPresent()) {
            result.value(key, label.apply(real.get()), real.get().value());
        } else {
            result.detail(key, plainLabel, Value.none());
        }
    }

    private static void addError(Result.Builder result, String key, Optional<RealPower> real) {
        if (real.isPresent() && real.get().isSimulated()) {
            result.detail(
                    key + "-standard-error",
                    "Standard error of " + key,
                    Value.of(real.get().standardError()));
        }
    }
}
