package org.samplesize.core.power;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;

/** The number that a study sets out to detect: what it is called, its value under the null hypothesis, and its bounds. */
public final class Effect {
    private static final double WIDEST_RATIO = 1e6;
    private static final double WIDEST_DIFFERENCE = 1e12;

    private final String noun;
    private final boolean isRatio;
    private double none;
    private double lower;
    private double upper;
    private OptionalDouble assumed = OptionalDouble.empty();
    private String whyNone = "";
    private DoubleFunction<String> phrase;
    private String qualifier = "";

    private Effect(String noun, boolean isRatio, double none, double lower, double upper) {
        this.noun = noun;
        this.isRatio = isRatio;
        this.none = none;
        this.lower = lower;
        this.upper = upper;
        phrase = value -> "";
    }

    /** An effect such as an odds ratio, for which 1 is no effect. It is sought from a millionth to a million. */
    public static Effect ratio(String noun) {
        return new Effect(noun, true, 1, 1 / WIDEST_RATIO, WIDEST_RATIO);
    }

    /** An effect such as a slope or a difference of means, for which 0 is no effect. It is sought up to a trillion either way. */
    public static Effect difference(String noun) {
        return new Effect(noun, false, 0, -WIDEST_DIFFERENCE, WIDEST_DIFFERENCE);
    }

    /** The formula and the trial are never asked about this value or a higher one, unless the user gives it. */
    public Effect below(double bound) {
        return changed(copy -> copy.upper = bound);
    }

    /** The formula and the trial are never asked about this value or a lower one, unless the user gives it. */
    public Effect above(double bound) {
        return changed(copy -> copy.lower = bound);
    }

    /**
     * Bounds a ratio that is per unit of something which spans this many units, so that the ratio over the whole span lies
     * between a millionth and a million.
     */
    public Effect spanning(double units) {
        return spanning(units, WIDEST_RATIO);
    }

    /** The same, with this ratio and its reciprocal as the bounds for the whole span. */
    public Effect spanning(double units, double ratio) {
        double widest = Math.min(1e300, Math.pow(ratio, 1 / units));
        return above(1 / widest).below(widest);
    }

    /** Moves the value that counts as no effect. The bounds move with it, so set any others afterwards. */
    public Effect nullAt(double value) {
        return changed(copy -> {
            copy.none = value;
            copy.lower = isRatio ? lower * value / none : lower + value - none;
            copy.upper = isRatio ? upper * value / none : upper + value - none;
        });
    }

    /**
     * Moves the value that counts as no effect to a margin, which must lie within the bounds. Unlike {@link #nullAt}, this
     * leaves the bounds where they are.
     */
    public Effect against(double margin) {
        return changed(copy -> copy.none = margin);
    }

    /** Takes the value from an option, which may be left out under {@code --solve effect}. */
    public Effect assumed(Parameter<Double> option, Inputs inputs) {
        return inputs.find(option)
                .filter(value -> inputs.isGiven(option) || PowerOptions.NEEDS_EFFECT.holds(inputs))
                .map(value -> assumed(option, value))
                .orElse(this);
    }

    /** Takes a value that the user gave in this option, and refuses it beyond the bounds. */
    public Effect assumed(Parameter<?> option, double value) {
        if (!allows(value)) {
            throw new InvalidInputException(
                    option,
                    option + " " + Prose.exact(value) + " is not possible with the other inputs. Give a value "
                            + (value > upper ? "below " + Prose.number(upper) : "above " + Prose.number(lower)) + ".");
        }
        return assumed(value, option + " is " + Prose.number(none));
    }

    /** Whether the value is within the bounds. */
    public boolean allows(double value) {
        return value >= lower && value <= upper;
    }

    /**
     * Takes a value that the method worked out.
     *
     * @param reason what makes it no effect, should it be none: "--slope is 0" */
    public Effect assumed(double value, String reason) {
        return changed(copy -> {
            copy.assumed = OptionalDouble.of(value);
            copy.whyNone = reason;
        });
    }

    /** Gives the words that follow a value in a sentence: "per standard deviation". A space is put before a first letter. */
    public Effect qualified(String words) {
        boolean needsSpace = !words.isEmpty() && Character.isLetter(words.charAt(0));
        return changed(copy -> copy.qualifier = needsSpace ? " " + words : words);
    }

    /**
     * Gives the method's own words for a value, to follow "to detect": "odds ratios of 2 and 3". An empty text keeps the
     * usual ones.
     */
    public Effect phrased(DoubleFunction<String> words) {
        return changed(copy -> copy.phrase = words);
    }

    String noun() {
        return noun;
    }

    String qualifier() {
        return qualifier;
    }

    String qualifiedNoun() {
        return noun + qualifier;
    }

    boolean isRatio() {
        return isRatio;
    }

    double none() {
        return none;
    }

    /** The value that is assumed. Empty where the effect is to be found and none was given, or is given as a belief. */
    public OptionalDouble assumed() {
        return assumed;
    }

    /** Whether the null hypothesis is a margin or a given value, and not the absence of an effect. */
    boolean hasMovedNull() {
        return none != (isRatio ? 1 : 0);
    }

    String whyNone() {
        return whyNone;
    }

    /** The effect as a sentence names it: "an odds ratio of 2 per standard deviation". */
    String words(double value) {
        String own = phrase.apply(value);
        return own.isEmpty() ? words(spell(value)) : own;
    }

    String words(String values) {
        return Prose.withArticle(noun) + " of " + values + qualifier;
    }

    /** Writes a value for a sentence: exactly if it is short, as a typed one is, and otherwise to four digits. */
    public static String spell(double value) {
        String exact = Prose.exact(value);
        return exact.length() > 6 ? Prose.number(value) : exact;
    }

    double bound(int direction) {
        return direction > 0 ? upper : lower;
    }

    /** A value's signed distance from no effect. For a ratio it is a logarithm. */
    double distance(double value) {
        return isRatio ? Math.log(value / none) : value - none;
    }

    /** The value at a signed distance from no effect, kept just inside the bounds. */
    double at(double distance) {
        double inside = Math.max(distance(lower) * (1 - 1e-9), Math.min(distance(upper) * (1 - 1e-9), distance));
        return isRatio ? none * Math.exp(inside) : none + inside;
    }

    private Effect changed(Consumer<Effect> change) {
        Effect copy = new Effect(noun, isRatio, none, lower, upper);
        copy.assumed = assumed;
        copy.whyNone = whyNone;
        copy.phrase = phrase;
        copy.qualifier = qualifier;
        change.accept(copy);
        return copy;
    }
}
