package org.samplesize.benchmark.calibration;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.method.cohort.CohortMethod;
import org.samplesize.method.cohort.PrevalenceMethod;
import org.samplesize.method.cohort.RatesMethod;
import org.samplesize.method.cohort.SurvivalMethod;
import org.samplesize.method.logistic.AdjustedMethod;
import org.samplesize.method.logistic.InteractionMethod;
import org.samplesize.method.logistic.LogisticMethod;
import org.samplesize.method.logistic.StratifiedMethod;
import org.samplesize.method.logistic.TrendMethod;
import org.samplesize.method.logistic.UnmatchedMethod;
import org.samplesize.method.matched.MatchedMethod;

/**
 * Plans random designs that cover every pair of options of the power methods, and simulates each at the size given, by code
 * that the methods do not share. It fails if an answer without a warning is more than 3 points short of its stated power, if
 * an answer's real power is not the simulation's, or if a method fails.
 *
 * <p>The optional arguments are the seed, the least number of designs for each method, a regular expression for the
 * methods to run, and another for the pairs of options to cover. Or they are one command, which is then simulated alone and
 * more precisely.
 */
public final class Calibration {
    private static final List<InstalledMethod> METHODS = Stream.of(
                    new UnmatchedMethod(),
                    new LogisticMethod(),
                    new AdjustedMethod(),
                    new StratifiedMethod(),
                    new TrendMethod(),
                    new InteractionMethod(),
                    new MatchedMethod(),
                    new PrevalenceMethod(),
                    new CohortMethod(),
                    new RatesMethod(),
                    new SurvivalMethod())
            .map(InstalledMethod::standalone)
            .toList();

    /** The rows that are drawn for a claim, over all its studies, unless its verdict is in doubt. */
    private static final double EFFORT = 1e5;

    /** A design whose every study has more rows than this is put aside, and another is drawn. */
    private static final double MOST_COST = 20_000;

    /** So is a design whose answer takes more processor time than this. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final InstalledMethod method;
    private final SplittableRandom random;
    private final Summary summary;

    /** How often the method has asked whether to stop. The clock is too slow to be read every time. */
    private int polls;

    private Calibration(InstalledMethod method, long seed, Summary summary) {
        this.method = method;
        this.summary = summary;
        random = new SplittableRandom(seed);
    }

    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[1].startsWith("--")) {
            simulateAlone(TypedCommand.parse(String.join(" ", arguments)));
            return;
        }
        long seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1;
        int leastDesigns = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100;
        Pattern wanted = Pattern.compile(arguments.length > 2 ? arguments[2] : "");
        Pattern pairs = Pattern.compile(arguments.length > 3 ? arguments[3] : "");
        Summary summary = new Summary();
        for (InstalledMethod method : METHODS) {
            if (wanted.matcher(method.name()).find()) {
                long own = 31 * seed + method.name().hashCode();
                Designs designs = new Designs(method, new Random(own));
                designs.cover(leastDesigns, pairs, new Calibration(method, own, summary)::judge);
                summary.addPairs(method.name(), designs);
            }
        }
        summary.print();
        System.exit(summary.hasFaults() ? 1 : 0);
    }

    private static void simulateAlone(TypedCommand command) {
        InstalledMethod method = METHODS.stream()
                .filter(candidate -> command.runs(candidate.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(command.method() + " is not a power method"));
        Outcome outcome = method.run(command.options(), CalculationContext.standard());
        System.out.println(outcome.message());
        if (outcome instanceof Outcome.Answered answered) {
            PlannedStudy study = PlannedStudy.of(command, answered.result(), new SplittableRandom(1));
            Claim.of(command, answered.result(), study, 50 * EFFORT).forEach(System.out::println);
        }
    }

    /** Says whether the command had an answer that could be simulated. */
    private boolean judge(TypedCommand drawn) {
        TypedCommand command = withFittingSize(drawn);
        // A study that can detect nothing states no power, and is slow to check.
        if (command.is("solve", "effect")
                && answer(command.with("check", "off"))
                        .map(Claim::detectableEffects)
                        .orElse(List.of())
                        .isEmpty()) {
            return false;
        }
        Optional<Result> answer = answer(command);
        if (answer.isEmpty()) {
            return false;
        }
        try {
            PlannedStudy study = PlannedStudy.of(command, answer.get(), random.split());
            if (study.cost() > MOST_COST) {
                return false;
            }
            List<Claim> claims = Claim.of(command, answer.get(), study, EFFORT);
            summary.add(method.name(), (long) answer.get().number("total"), claims);
            return true;
        } catch (RuntimeException e) {
            summary.addFailure(command, "The simulation failed: " + e);
            return false;
        }
    }

    /** A size drawn blindly would mostly have no power or full power, so it is moved near the size that the effect needs. */
    private TypedCommand withFittingSize(TypedCommand command) {
        Optional<String> size = Stream.of("cases", "exposed", "total", "sets")
                .filter(command::has)
                .findFirst();
        if (size.isEmpty() || command.is("solve", "effect")) {
            return command;
        }
        Optional<Result> needed = answer(command.without(size.get(), "controls", "unexposed", "solve", "size-by")
                .with("check", "off"));
        if (needed.isEmpty()) {
            return command;
        }
        double factor = needed.get().number(size.get()) * random.nextDouble(0.6, 1.4) / command.number(size.get(), 1);
        TypedCommand fitted = command;
        for (String option : List.of(size.get(), "controls", "unexposed")) {
            if (command.has(option)) {
                fitted = fitted.with(option, Long.toString((long) Math.ceil(factor * command.number(option, 0))));
            }
        }
        return fitted;
    }

    private Optional<Result> answer(TypedCommand command) {
        long deadline = processorTime() + PATIENCE.toNanos();
        Outcome outcome = method.run(
                command.options(),
                CalculationContext.standard()
                        .withThreads(1)
                        .alsoCancelledWhen(() -> ++polls % 64 == 0 && processorTime() > deadline));
        if (outcome instanceof Outcome.Failed) {
            summary.addFailure(command, outcome.message());
        } else if (outcome instanceof Outcome.Cancelled) {
            System.out.println("Put aside as slow: " + command);
        }
        return outcome instanceof Outcome.Answered answered ? Optional.of(answered.result()) : Optional.empty();
    }

    private static long processorTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
