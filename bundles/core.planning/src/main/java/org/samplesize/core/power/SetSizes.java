package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.sampling.Binomials;
import org.samplesize.core.sizing.MatchedSizing;

/**
 * How many controls the matched sets have when they are analysed. Each set draws its number independently.
 *
 * @param sizes those that occur, rising. Sets left with no control are not listed, so the shares may add up to less than 1
 */
public record SetSizes(List<Size> sizes) {

    /** The shares of sets that are planned to have 1, 2, 3 and so on controls. */
    public static final Parameter<List<Double>> MIX = Parameter.of(
                    "ratio-mix",
                    "Mix of set sizes",
                    NumbersType.listOf(NumberType.probability(Bounds.from(0, 1))),
                    "In place of --ratio: the shares of sets with 1, 2, 3 and so on controls.")
            .under(Heading.SIZE);
    /** The chance that each control is lost from its set, independently of the others. */
    public static final Parameter<Double> CONTROL_DROPOUT = Parameter.of(
                    "control-dropout",
                    "Dropout of controls",
                    NumberType.probability(Bounds.from(0, 0.99)),
                    "The chance that each control is lost from its set. The sizes given are those before this loss.")
            .under(Heading.SIZE)
            .assumed(Variation.ODDS);

    /** A size with a smaller share than this is left out. */
    private static final double NEGLIGIBLE = 1e-14;

    /** The share of all sets that have this many controls. */
    public record Size(int controls, double share) {}

    /** Copies the list. */
    public SetSizes {
        sizes = List.copyOf(sizes);
    }

    /** Every set has this many controls. */
    public static SetSizes even(int controls) {
        return new SetSizes(List.of(new Size(controls, 1)));
    }

    /** The sizes after any loss of controls. They are planned by {@link #MIX} if it is given, and otherwise by this ratio. */
    public static SetSizes from(Inputs inputs, double ratio) {
        SetSizes planned = inputs.find(MIX)
                .map(shares -> of(
                        DoubleStream.concat(DoubleStream.of(0), shares.stream().mapToDouble(Double::doubleValue))
                                .toArray()))
                .orElseGet(() -> even((int) Math.round(ratio)));
        return inputs.find(CONTROL_DROPOUT)
                .filter(loss -> loss > 0)
                .map(planned::thinned)
                .orElse(planned);
    }

    /** The mean over all sets of something that is 0 for a set with no control. */
    public double mean(IntToDoubleFunction byControls) {
        return sizes.stream()
                .mapToDouble(size -> size.share() * byControls.applyAsDouble(size.controls()))
                .sum();
    }

    /** The share of sets that keep a control. */
    public double usable() {
        return Math.min(1, mean(controls -> 1));
    }

    /** The controls in the largest set. */
    public int most() {
        return sizes.get(sizes.size() - 1).controls();
    }

    /** How many of a study's sets have each size. */
    public double[] draw(long sets, UniformRandomProvider random) {
        if (sizes.size() == 1 && usable() == 1) {
            return new double[] {(double) sets};
        }
        double[] shares = new double[sizes.size() + 1];
        Arrays.setAll(shares, i -> i < sizes.size() ? sizes.get(i).share() : 1 - usable());
        return Arrays.copyOf(Binomials.split(sets, shares, random), sizes.size());
    }

    /** The mean of a mix, in decimal arithmetic so that 10 sets of 2.3 have 23 controls and not 24. */
    static double plannedMean(List<Double> shares) {
        return IntStream.range(0, shares.size())
                .mapToObj(i -> BigDecimal.valueOf(shares.get(i)).multiply(BigDecimal.valueOf(i + 1L)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(sum(shares), MathContext.DECIMAL64)
                .doubleValue();
    }

    static Optional<String> mixFault(List<Double> shares) {
        if (shares.size() > MatchedSizing.MOST_CONTROLS) {
            return Optional.of("--ratio-mix has " + shares.size() + " shares, past the limit of "
                    + MatchedSizing.MOST_CONTROLS + " controls in a set.");
        }
        return sum(shares).subtract(BigDecimal.ONE).abs().doubleValue() <= 1e-6
                ? Optional.empty()
                : Optional.of(
                        "--ratio-mix adds up to " + Prose.exact(sum(shares).doubleValue())
                                + ". Give the shares of sets with 1, 2, 3 and so on controls, which add up to 1.");
    }

    private SetSizes thinned(double loss) {
        double[] shares = new double[most() + 1];
        for (Size size : sizes) {
            BinomialMasses kept = new BinomialMasses(size.controls(), 1 - loss, loss);
            Arrays.setAll(shares, controls -> shares[controls] + size.share() * kept.at(controls));
        }
        return of(shares);
    }

    /** The sizes whose shares are in proportion to these weights, which are for 0, 1, 2 and so on controls. */
    private static SetSizes of(double[] weights) {
        double[] shares = MathArrays.normalizeArray(weights, 1);
        return new SetSizes(IntStream.range(1, shares.length)
                .filter(controls -> shares[controls] > NEGLIGIBLE)
                .mapToObj(controls -> new Size(controls, shares[controls]))
                .toList());
    }

    private static BigDecimal sum(List<Double> shares) {
        return shares.stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
