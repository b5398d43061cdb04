package org.samplesize.benchmark.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.logistic.InteractionMethod;
import org.samplesize.method.logistic.LogisticMethod;
import org.samplesize.method.logistic.UnmatchedMethod;

/**
 * Plans 200 random designs with each of {@code unmatched}, {@code logistic} and {@code interaction}, simulates each
 * study at the size given, and prints how far its power lies from the target. The argument, if any, is the seed.
 */
public final class LogisticCalibration {
    private static final int DESIGNS = 200;
    private static final int TABLE_RUNS = 20_000;
    private static final int FITTED_RUNS = 4000;
    private static final Pattern HINT = Pattern.compile("nearer (\\d+)%");

    private final SplittableRandom random;
    private final double oddsRatio;
    private final double target;
    private final double alpha;
    private final int sides;

    /**
     * Both errors are in percentage points.
     *
     * @param error real power less the target
     * @param hintError real power less that which a warning suggests, if one does
     */
    private record Trial(String variant, String options, boolean warned, double error, OptionalDouble hintError) {}

    /** Draws what every design has. */
    private LogisticCalibration(SplittableRandom random) {
        this.random = random;
        oddsRatio = rounded(Math.pow(logUniform(1.3, 10), random.nextBoolean() ? 1 : -1));
        target = pick(List.of(0.8, 0.9));
        alpha = pick(List.of(0.05, 0.05, 0.01, 0.001));
        sides = pick(List.of(2, 2, 2, 1));
    }

    public static void main(String[] arguments) {
        SplittableRandom seeds = new SplittableRandom(arguments.length == 0 ? 1 : Long.parseLong(arguments[0]));
        report("unmatched", seeds, LogisticCalibration::unmatched);
        report("logistic", seeds, LogisticCalibration::logistic);
        report("interaction", seeds, LogisticCalibration::interaction);
    }

    private Trial unmatched() {
        double exposure = share();
        String formula = pick(List.of("fleiss", "kelsey", "fleiss-corrected"));
        String options = "--exposure " + exposure + " --ratio " + ratio() + " --formula " + formula + common();
        Result plan = run(new UnmatchedMethod(), options);
        long cases = (long) plan.number("cases");
        long controls = (long) plan.number("controls");
        boolean yates = formula.endsWith("corrected");
        OneExposureStudies studies = new OneExposureStudies(oddsRatio, alpha, sides, random);
        return trial(
                formula,
                options,
                plan,
                studies.power(TABLE_RUNS, () -> studies.chiSquare(cases, controls, exposure, yates)));
    }

    private Trial logistic() {
        double exposure = share();
        double risk = share();
        boolean binary = random.nextBoolean();
        String options =
                (binary ? "--exposure " + exposure : "--exposure-law normal") + " --baseline-risk " + risk + common();
        Result plan = run(new LogisticMethod(), options);
        int total = (int) plan.number("total");
        OneExposureStudies studies = new OneExposureStudies(oddsRatio, alpha, sides, random);
        double power = binary
                ? studies.power(TABLE_RUNS, () -> studies.binaryWald(total, exposure, risk))
                : studies.power(FITTED_RUNS, () -> studies.normalWald(total, risk));
        return trial(binary ? "binary" : "normal", options, plan, power);
    }

    private Trial interaction() {
        String test = pick(List.of("wald", "likelihood-ratio"));
        String design =
                random.nextInt(3) == 0 ? "--prevalence-in sample --baseline-risk " + share() : "--ratio " + ratio();
        String options = "--exposure " + share() + " --gene " + share() + " --exposure-or "
                + rounded(logUniform(0.5, 3))
                + " --gene-or " + rounded(logUniform(0.5, 3)) + " --association-or " + rounded(logUniform(0.5, 2)) + " "
                + design + " --test " + test + common();
        // The warnings that count are those of a user who has not simulated.
        Result plan = run(new InteractionMethod(), options);
        Result simulated = run(
                new InteractionMethod(), options + " --simulate " + TABLE_RUNS + " --seed " + random.nextInt(1 << 30));
        return trial(test, options, plan, simulated.number("simulated-power"));
    }

    private Trial trial(String variant, String options, Result plan, double power) {
        OptionalDouble hintError = plan.notes().stream()
                .flatMap(note -> HINT.matcher(note.text()).results())
                .mapToDouble(hint -> 100 * power - Double.parseDouble(hint.group(1)))
                .findFirst();
        return new Trial(
                variant, options, plan.notes().stream().anyMatch(Note::warning), 100 * (power - target), hintError);
    }

    private String common() {
        return " --odds-ratio " + oddsRatio + " --power " + target + " --alpha " + alpha + " --sides " + sides;
    }

    /** From 2% to 80%, even in the log odds. */
    private double share() {
        double odds = logUniform(0.02 / 0.98, 4);
        return rounded(odds / (1 + odds));
    }

    private double ratio() {
        return pick(List.of(0.25, 0.5, 1.0, 1.0, 2.0, 3.0, 4.0));
    }

    private double logUniform(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double rounded(double x) {
        return BigDecimal.valueOf(x).round(new MathContext(3)).doubleValue();
    }

    private static Result run(SampleSizeMethod method, String options) {
        return method.calculate(
                method.declaration().signature().read(Example.of("", options).options()),
                CalculationContext.standard());
    }

    private static void report(String method, SplittableRandom seeds, Function<LogisticCalibration, Trial> design) {
        List<Trial> trials = Stream.generate(seeds::split)
                .limit(DESIGNS)
                .map(LogisticCalibration::new)
                .map(design)
                .toList();
        System.out.printf(Locale.ROOT, "%n%s: real power less the target, in points%n", method);
        System.out.printf(Locale.ROOT, "  %-30s %7s %9s %7s %7s%n", "", "designs", "mean gap", "lowest", "highest");
        trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> trial.variant() + (trial.warned() ? ", warned" : ""),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((name, group) -> printRow(name, group.stream().mapToDouble(Trial::error)));
        printRow(
                "less the power a warning names", trials.stream().flatMapToDouble(trial -> trial.hintError().stream()));
        for (boolean warned : new boolean[] {true, false}) {
            List<Trial> sorted = trials.stream()
                    .filter(trial -> trial.warned() == warned)
                    .sorted(Comparator.comparingDouble(Trial::error))
                    .toList();
            if (!sorted.isEmpty()) {
                String kind = warned ? " with a warning" : " with no warning";
                printTrial("lowest" + kind, method, sorted.get(0));
                printTrial("highest" + kind, method, sorted.get(sorted.size() - 1));
            }
        }
    }

    private static void printRow(String name, DoubleStream unsorted) {
        double[] errors = unsorted.sorted().toArray();
        if (errors.length == 0) {
            return;
        }
        double meanGap = Arrays.stream(errors).map(Math::abs).average().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "  %-30s %7d %9.1f %+7.1f %+7.1f%n",
                name,
                errors.length,
                meanGap,
                errors[0],
                errors[errors.length - 1]);
    }

    private static void printTrial(String name, String method, Trial trial) {
        System.out.printf(Locale.ROOT, "  %s, %+.1f: %s %s%n", name, trial.error(), method, trial.options());
    }
}
