package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.Example;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.method.matched.MatchedMethod;

/**
 * Plans random matched studies, simulates each at the size given, and prints how far the real power lies from the
 * target. The optional arguments are the seed and the number of designs.
 */
public final class MatchedCalibration {
    private static final int RUNS = 20_000;
    private static final int[] CONTROLS = {1, 1, 2, 2, 3, 4, 5, 10, 20};
    /** Larger studies are drawn again: they are slow to simulate, and large-sample formulas are not in doubt there. */
    private static final int MOST_SUBJECTS = 20_000;

    private record Trial(String options, long sets, double target, double real, boolean warned) {
        double points() {
            return 100 * (real - target);
        }
    }

    private MatchedCalibration() {}

    public static void main(String[] arguments) {
        SplittableRandom random = new SplittableRandom(arguments.length > 0 ? Long.parseLong(arguments[0]) : 1);
        int designs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 200;
        List<Trial> trials = Stream.generate(() -> trial(random))
                .flatMap(Optional::stream)
                .limit(designs)
                .toList();
        System.out.printf(
                Locale.ROOT, "Real power less the target, in points; %,d simulated studies for each design%n", RUNS);
        summarise("All designs", trials);
        summarise(
                "Without a warning",
                trials.stream().filter(trial -> !trial.warned()).toList());
        summarise("With a warning", trials.stream().filter(Trial::warned).toList());
    }

    private static Optional<Trial> trial(SplittableRandom random) {
        double target = random.nextBoolean() ? 0.8 : 0.9;
        String options = design(random) + " --power " + target;
        return run(options)
                .filter(plan -> plan.number("total") <= MOST_SUBJECTS)
                .map(plan -> new Trial(
                        options,
                        (long) plan.number("sets"),
                        target,
                        run(options + " --simulate " + RUNS).orElseThrow().number("simulated-power"),
                        plan.notes().stream().anyMatch(Note::warning)));
    }

    /** Two to six levels whose shares differ up to a hundredfold, and odds ratios from 1/8 to 8. */
    private static String design(SplittableRandom random) {
        int levels = random.nextInt(2, 7);
        double[] weights =
                random.doubles(levels, 0, Math.log(100)).map(Math::exp).toArray();
        double total = Arrays.stream(weights).sum();
        double strength = (random.nextInt(3) == 0 ? -1 : 1) * Math.log(8) * random.nextDouble(0.15, 1);
        boolean trend = levels > 2 && random.nextInt(3) == 0;
        DoubleStream logRatios = IntStream.range(1, levels)
                .mapToDouble(level ->
                        strength * (trend || levels == 2 ? level / (levels - 1.0) : random.nextDouble(-0.5, 1)));
        return "--exposure " + list(Arrays.stream(weights).skip(1).map(weight -> weight / total))
                + " --odds-ratio " + list(logRatios.map(Math::exp))
                + " --ratio " + CONTROLS[random.nextInt(CONTROLS.length)]
                + (trend ? " --test trend" : "")
                + (random.nextInt(4) == 0 ? " --alpha 0.01" : "");
    }

    private static String list(DoubleStream numbers) {
        return numbers.mapToObj(Prose::number).collect(Collectors.joining(","));
    }

    private static Optional<Result> run(String options) {
        Outcome outcome = InstalledMethod.standalone(new MatchedMethod())
                .run(Example.of("", options).options(), CalculationContext.standard());
        if (outcome instanceof Outcome.Answered answered) {
            return Optional.of(answered.result());
        }
        if (outcome.status() == ExitStatus.FAULT || outcome.status() == ExitStatus.BAD_INPUT) {
            throw new IllegalStateException(options + ": " + outcome.message());
        }
        return Optional.empty();
    }

    private static void summarise(String title, List<Trial> trials) {
        DoubleSummaryStatistics points =
                trials.stream().mapToDouble(Trial::points).summaryStatistics();
        double absolute = trials.stream()
                .mapToDouble(trial -> Math.abs(trial.points()))
                .average()
                .orElse(0);
        System.out.printf(
                Locale.ROOT,
                "%n%s: %d, mean %+.2f, mean absolute %.2f, from %+.1f to %+.1f%n",
                title,
                trials.size(),
                points.getAverage(),
                absolute,
                points.getMin(),
                points.getMax());
        List<Trial> sorted = trials.stream()
                .sorted(Comparator.comparingDouble(Trial::points))
                .toList();
        IntStream.range(0, sorted.size())
                .filter(rank -> rank < 3 || rank >= sorted.size() - 3)
                .mapToObj(sorted::get)
                .forEach(trial -> System.out.printf(
                        Locale.ROOT,
                        "  %+5.1f  %,6d sets  matched %s%n",
                        trial.points(),
                        trial.sets(),
                        trial.options()));
    }
}
