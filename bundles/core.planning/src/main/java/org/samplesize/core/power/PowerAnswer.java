package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.SimulatedPower;

/**
 * A solved and checked study. A method with nothing to add finishes it with {@link #result}. Any other starts the result with
 * {@link #report}, adds its own figures, and puts {@link #paragraph} between its own sentences.
 */
public final class PowerAnswer {
    private final Question question;
    private final PowerWording wording;
    private final Solution study;
    private final Check check;
    private final Surroundings surroundings;

    /**
     * What a result holds beside the study and its check.
     *
     * @param sizeOptions the options whose values a reader learns from the sizes
     * @param isInAGrid whether the result will be a row among other scenarios
     */
    record Surroundings(
            Optional<Comparison> comparison,
            List<Curve> curves,
            List<PowerAnalysis.Tally> tallies,
            List<Parameter<?>> sizeOptions,
            boolean isInAGrid) {}

    PowerAnswer(Question question, PowerWording wording, Solution study, Check check, Surroundings surroundings) {
        this.question = question;
        this.wording = wording;
        this.study = study;
        this.check = check;
        this.surroundings = surroundings;
    }

    /** The size that was given or found. */
    public StudySize size() {
        return study.size();
    }

    /** The ratio that was asked for or found best, before rounding to whole subjects. */
    public double plannedRatio() {
        return study.sizing().plannedRatio();
    }

    /** The effect that was assumed, or the centre of a belief; or else a detectable effect; or else the value for no effect. */
    public double effect() {
        return study.effect();
    }

    /** The power that the result states, which is the formula's unless the test has none. */
    public double power() {
        return study.power();
    }

    /** Whether the real power was computed. If it was, it replaces any warning that guesses at it. */
    public boolean isChecked() {
        return check.power().isPresent();
    }

    /** The whole result. The two texts are whole sentences, which stand before and after the engine's own. */
    public Result result(String assumptions, String reference) {
        return report().statement(Stream.of(Sentence.plain(assumptions), paragraph(), Sentence.plain(reference))
                .flatMap(List::stream)
                .toList());
    }

    /** Starts the result with all that the engine knows. Further values go under "What the inputs imply". */
    public Result.Builder report() {
        CheckReport real = new CheckReport(question, wording, study, check);
        Result.Builder result = Result.headline(new ClaimWords(question, wording, study).headline());
        highlight(result);
        study.side().ifPresent(result::side);
        study.detectable().ifPresent(found -> found.report(result, question.wanted()));
        if (study.expected().isPresent()) {
            study.expected().get().report(result);
            real.reportExpected(result);
        }
        result.section(study.hasSeveralEffects() ? "At " + wording.rounded(effect()) : "What this size achieves")
                .value(
                        "power",
                        study.realSearch().isPresent() ? "Power by the formula" : "Power",
                        Value.probability(power()));
        if (surroundings.isInAGrid()) {
            real.reportInColumns(result);
        } else {
            real.reportInOneLine(result);
        }
        if (question.tests().isPresent()) {
            result.value("test-alpha", "Level of each test", Value.of(question.alpha()));
        }
        for (PowerAnalysis.Tally tally : surroundings.tallies()) {
            result.value(tally.key(), Prose.capitalised(tally.plural()) + " expected", Value.of(amount(tally)));
        }
        reportUnrounded(result);
        reportErrors(result);
        study.sizing().report(result);
        surroundings.comparison().ifPresent(plain -> plain.report(result, question, wording.effect(), study));
        real.warn(result);
        addNotes(result);
        surroundings.curves().forEach(result::curve);
        return result.section("What the inputs imply"
                + (study.detectable().isPresent()
                        ? " at that " + wording.effect().noun()
                        : ""));
    }

    /**
     * The protocol's sentences on size, power, check, ratio and dropout.
     *
     * @param stated the method's own options for its effect and its test, whose values the first of these sentences gives
     */
    public List<Sentence> paragraph(Parameter<?>... stated) {
        List<Parameter<?>> options = new ArrayList<>(surroundings.sizeOptions());
        options.addAll(List.of(stated));
        List<Sentence> sentences = new ArrayList<>(new ClaimWords(question, wording, study).sentences(options));
        sentences.addAll(new CheckReport(question, wording, study, check).sentences());
        if (!surroundings.tallies().isEmpty()) {
            sentences.add(tallySentence());
        }
        sentences.addAll(study.sizing().sentences());
        return sentences;
    }

    /**
     * The same sentences as text, after a space.
     *
     * @deprecated use {@link #paragraph}
     */
    @Deprecated
    public String sentences() {
        return " " + Sentence.join(paragraph());
    }

    private double amount(PowerAnalysis.Tally tally) {
        return tally.amount().at(effect(), size());
    }

    private Sentence tallySentence() {
        List<String> amounts = surroundings.tallies().stream()
                .map(tally -> Prose.number(amount(tally)) + " " + tally.plural())
                .toList();
        String opening = study.hasSeveralEffects() ? "At " + wording.rounded(effect()) + ", the" : "The";
        return Sentence.answer(opening + " study is expected to have " + Prose.all(amounts) + ".");
    }

    private void highlight(Result.Builder result) {
        study.sizing().highlight(result);
        surroundings
                .tallies()
                .forEach(tally ->
                        result.main(tally.key(), Prose.capitalised(tally.key().replace('-', ' '))));
        if (study.detectable().isPresent()) {
            study.detectable().get().highlight(result);
        } else if (study.expected().isPresent()) {
            result.achievement(
                    study.expected().get().key(),
                    Prose.capitalised(study.expected().get().noun()));
        } else if (study.realSearch().isPresent()) {
            result.achievement("real-power", "Real power");
        } else {
            result.achievement("power", "Power");
        }
        if (check.expected().isPresent()) {
            result.main("real-expected-power", "Real expected power");
        }
        if (check.simulated().isPresent()) {
            result.main("simulated-power", "Simulated power");
        }
        if (study.expected().isEmpty() && isChecked() && !check.simulated().equals(check.power())) {
            result.main("real-power", "Real power");
        }
    }

    private void reportUnrounded(Result.Builder result) {
        GroupNames.Group counted = study.sizing().path().counted();
        study.unrounded()
                .ifPresent(count -> result.value(
                        "unrounded-" + counted.key(),
                        counted.heading() + " by the formula, before rounding",
                        Double.isFinite(count) ? Value.of(count) : Value.none("no number is enough")));
    }

    /** {@code standard-error} is that of a simulated size, or else of {@code --simulate}, or else of the real power. */
    private void reportErrors(Result.Builder result) {
        Optional<RealSearch.Ending> simulatedSearch =
                study.realSearch().filter(ending -> ending.reached().isSimulated());
        if (simulatedSearch.isPresent()) {
            result.value(
                    "standard-error",
                    "Standard error of the number of "
                            + study.sizing().searchPath().counted().plural(),
                    Detectable.value(simulatedSearch.get().sizeError()));
        } else if (check.simulated().isEmpty()
                && check.power().filter(RealPower::isSimulated).isPresent()) {
            result.detail(
                    "standard-error",
                    "Standard error of the real power",
                    Value.of(check.power().orElseThrow().standardError()));
        }
        check.simulated()
                .ifPresent(found -> result.technicalSection(SimulatedPower.SECTION)
                        .value(
                                "simulated-power",
                                "Power in " + Prose.whole(found.runs()) + " studies",
                                Value.probability(found.chance()))
                        .value(
                                simulatedSearch.isPresent() ? "simulated-standard-error" : "standard-error",
                                "Its standard error",
                                Value.probability(found.standardError())));
    }

    private void addNotes(Result.Builder result) {
        if (study.claimedEffects().size() > 1 && question.significance().sides() == 1) {
            result.note(
                    "A one-sided test detects only one of these two effects. Its side must be chosen before the study.");
        }
        if (study.sumIsTooLong()) {
            result.note("This study has too many outcomes to sum, so its power is by a large-sample formula.");
        }
    }
}
