package org.samplesize.benchmark.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.Example;

/** Draws the values of one command's options. A value may depend on the options drawn before it. */
final class Draws {
    final RandomGenerator random;
    private TypedCommand command;

    Draws(String method, RandomGenerator random) {
        this.random = random;
        command = new TypedCommand(method, Map.of());
    }

    TypedCommand command() {
        return command;
    }

    /** Adds options as they are typed, and says whether all of them were new. */
    boolean add(String words) {
        Map<String, String> added = Example.of("", words).options();
        boolean allNew = added.keySet().stream().noneMatch(command::has);
        added.forEach((option, value) -> command = command.with(option, value));
        return allNew;
    }

    String between(double least, double most) {
        return text(random.nextDouble(least, most));
    }

    /** Even in the logarithm. */
    String spread(double least, double most) {
        return text(logUniform(least, most));
    }

    String whole(double least, double most) {
        return Long.toString(Math.round(logUniform(least, most)));
    }

    String oneOf(String... values) {
        return values[random.nextInt(values.length)];
    }

    /** From 2% to 80%, and one time in six from 0.2%. */
    String share() {
        return text(Numbers.expit(random.nextDouble(random.nextInt(6) == 0 ? -6.2 : -3.9, 1.4)));
    }

    /** Shares that add up to 1 and differ up to fiftyfold, less so many at the start. */
    String shares(int count, int leftOut) {
        double[] shares = Numbers.shares(Numbers.array(count, i -> logUniform(1, 50)));
        long[] thousandths = Arrays.stream(shares)
                .mapToLong(share -> Math.round(1000 * share))
                .toArray();
        thousandths[0] += 1000 - Arrays.stream(thousandths).sum();
        return list(count - leftOut, i -> thousandths[i + leftOut] / 1000.0);
    }

    String several(int count, Supplier<String> value) {
        return Stream.generate(value).limit(count).collect(Collectors.joining(","));
    }

    /** One value for each of another option's. */
    String forEach(String option, Supplier<String> value) {
        return several(Math.max(1, command.numbers(option).length), value);
    }

    /** The log of an odds ratio from 1.3 to 10 either way, and one time in five from 1.03. */
    double effect() {
        double size = random.nextInt(5) == 0 ? logUniform(0.03, 0.26) : logUniform(0.26, 2.3);
        return random.nextBoolean() ? size : -size;
    }

    /** An effect for one unit of a measurement or of the scores, such that the whole effect is of the usual size. */
    double effectPerUnit() {
        return effect() / units();
    }

    /** The units of the exposure over which a whole effect is spread. */
    private double units() {
        double[] scores = command.numbers("scores");
        double range = scores.length > 0 ? scores[scores.length - 1] - scores[0] : levels();
        return command.is("exposure-law", "normal") ? 1.5 * command.number("exposure-sd", 1) : range;
    }

    /** Odds ratios or risk ratios for the levels. Half the patterns rise evenly, and the others wander. */
    String ratios() {
        if (!command.has("exposure")) {
            return precise(Math.exp(effectPerUnit()));
        }
        double last = effect();
        boolean even = levels() == 1 || random.nextBoolean();
        return list(levels(), i -> Math.exp(last * (even ? (i + 1.0) / levels() : random.nextDouble(-0.5, 1))));
    }

    /** An odds ratio from 0.55 to 3, for one standard deviation if the exposure has one. */
    String mainEffect() {
        return precise(Math.pow(logUniform(0.55, 3), 1 / command.number("exposure-sd", 1)));
    }

    /** A null odds ratio from 0.4 to 2.5, for the whole range of the scores or for one and a half standard deviations. */
    String margin() {
        return precise(Math.pow(logUniform(0.4, 2.5), 1 / units()));
    }

    String caseShares() {
        double[] controls = People.withReference(Numbers.array(levels(), i -> command.number("exposure", i, 0.5)));
        double last = effect();
        double[] cases =
                Numbers.shares(Numbers.array(controls.length, i -> controls[i] * Math.exp(last * i / levels())));
        return list(cases.length - 1, i -> cases[i + 1]);
    }

    /** A 95% interval whose centre is 1.2 to 5 standard errors from no effect. */
    String interval() {
        double centre = effectPerUnit();
        double half = 1.96 * Math.abs(centre) / logUniform(1.2, 5);
        return precise(Math.exp(centre - half)) + "," + precise(Math.exp(centre + half));
    }

    /** Rising scores, which need not start at 0. */
    String scores() {
        double[] scores = Numbers.array(levels() + 1, i -> i == 0 ? random.nextInt(3) : random.nextInt(1, 5));
        Arrays.parallelPrefix(scores, Double::sum);
        return list(scores.length, i -> scores[i]);
    }

    /** The number of levels beside the reference. */
    private int levels() {
        return command.runs("stratified") ? 1 : Math.max(1, command.numbers("exposure").length);
    }

    private double logUniform(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static String list(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToObj(i -> text(value.applyAsDouble(i)))
                .collect(Collectors.joining(","));
    }

    static String precise(double number) {
        return text(number, 5);
    }

    private static String text(double number) {
        return text(number, 3);
    }

    private static String text(double number, int digits) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
