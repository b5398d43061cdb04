package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** One power that an answer states, beside the answer's own check of it and the simulation's. All are in points. */
final class Claim {
    static final double MOST_SHORT = 3;

    final TypedCommand command;
    final boolean warned;
    private final String subject;
    private final double stated;

    /** The answer's real power, or NaN if it has none for this claim. */
    private final double checked;

    private final double checkedError;
    private int studies;
    private int successes;

    private Claim(TypedCommand command, Result answer, String subject, double stated, String checkKey) {
        this.command = command;
        this.subject = subject;
        this.stated = 100 * stated;
        warned = answer.notes().stream().anyMatch(Note::warning);
        checked = 100 * number(answer, checkKey).orElse(Double.NaN);
        // A real power that has no standard error of its own is taken to be as precise as the main one.
        double mainError = number(
                        answer, checkKey.equals("real-coverage") ? "standard-error" : "real-power-standard-error")
                .orElse(0);
        checkedError = 100 * number(answer, checkKey + "-standard-error").orElse(mainError);
    }

    /** Simulates each claim of an answer: its power, its expected power, or the power at each detectable effect. */
    static List<Claim> of(TypedCommand command, Result answer, PlannedStudy study, double effort) {
        List<Claim> claims = new ArrayList<>();
        double affordable = effort / study.cost();
        if (answer.value("real-coverage").isPresent()) {
            claims.add(new Claim(command, answer, "coverage", command.number("level", 0.95), "real-coverage")
                    .simulate(study.asStated(), affordable));
        } else if (command.is("solve", "effect")) {
            for (String key : detectableEffects(answer)) {
                // The first effect has no key of its own for its real power, unless an effect was given too.
                String own = key.replace("effect", "real-power");
                String checkKey = answer.value(own).isPresent() ? own : "real-power";
                claims.add(new Claim(command, answer, "power at " + key, command.number("power", 0.8), checkKey)
                        .simulate(study.at(answer.number(key)), affordable));
            }
        } else if (command.belief().length > 0) {
            double[] limits = command.belief();
            double centre = command.runs("prevalence") ? (limits[0] + limits[1]) / 2 : Math.sqrt(limits[0] * limits[1]);
            claims.add(
                    new Claim(command, answer, "expected power", answer.number("expected-power"), "real-expected-power")
                            .simulate(study.underBelief(), affordable));
            claims.add(new Claim(command, answer, "power at the centre", answer.number("power"), "real-power")
                    .simulate(study.at(centre), affordable));
        } else {
            double stated = answer.number(command.is("size-by", "real") ? "real-power" : "power");
            claims.add(
                    new Claim(command, answer, "power", stated, "real-power").simulate(study.asStated(), affordable));
        }
        return claims;
    }

    /** The keys of the detectable effects that exist. */
    static List<String> detectableEffects(Result answer) {
        return Stream.of("effect-above", "effect-below")
                .filter(key -> number(answer, key).isPresent())
                .toList();
    }

    private static OptionalDouble number(Result answer, String key) {
        boolean absent = answer.value(key).orElse(Value.none()).equals(Value.none());
        return absent ? OptionalDouble.empty() : OptionalDouble.of(answer.number(key));
    }

    /** Starts with the studies that are affordable, and adds more only while a verdict is in doubt. */
    private Claim simulate(BooleanSupplier succeeds, double affordable) {
        double most = Math.max(12_000, Math.min(200_000, 200 * affordable));
        int wanted = (int) Math.max(400, Math.min(20_000, affordable));
        do {
            for (; studies < wanted; studies++) {
                successes += succeeds.getAsBoolean() ? 1 : 0;
            }
            wanted += wanted / 2;
        } while (studies < most && isInDoubt());
        return this;
    }

    private boolean isInDoubt() {
        boolean maybeShort = !warned && gap() < -MOST_SHORT + 2 * error() && gap() > -MOST_SHORT - 4 * error();
        // A few hundred studies that nearly all succeed understate their own error, so the error at the checked power
        // counts too.
        double errorIfRight = Math.sqrt(checked * (100 - checked) / studies);
        double apart = Math.abs(checkLessSimulation()) / Math.hypot(Math.max(error(), errorIfRight), checkedError);
        boolean maybeApart =
                Math.abs(checkLessSimulation()) > 1 && apart > 2.5 && apart < 8 && error() > checkedError / 2;
        return maybeShort || maybeApart;
    }

    private double simulated() {
        return 100.0 * successes / studies;
    }

    private double error() {
        double share = (successes + 2.0) / (studies + 4);
        return 100 * Math.sqrt(share * (1 - share) / studies);
    }

    double gap() {
        return simulated() - stated;
    }

    double checkLessSimulation() {
        return checked - simulated();
    }

    boolean isShortWithoutWarning() {
        return !warned && gap() < -MOST_SHORT;
    }

    /** Four standard errors are passed by chance in one claim of 16,000, and a gap under one point misleads nobody. */
    boolean contradictsCheck() {
        return Math.abs(checkLessSimulation()) > Math.max(1, 4 * Math.hypot(error(), checkedError));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: stated %.1f, checked %s, simulated %.1f (standard error %.2f), %s%n    %s",
                subject,
                stated,
                Double.isNaN(checked) ? "none" : String.format(Locale.ROOT, "%.1f", checked),
                simulated(),
                error(),
                warned ? "warned" : "no warning",
                command);
    }
}
