package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.core.design.Significance;

/**
 * The statistics of a power method. From them the engine finds the size, power, effect or ratio, checks the formula
 * against the real test, and writes the result. Make one for each calculation.
 *
 * <pre>{@code
 * PowerAnalysis.of(LAYOUT, Effect.ratio("risk ratio").below(1 / risk).assumed(RISK_RATIO, inputs), "chi-square test")
 *         .formula((effect, ratio) -> TwoProportions.of(risk * effect, risk).signal(ratio))
 *         .trial((effect, size, random) -> PEARSON.z(TwoProportions.of(risk * effect, risk).draw(size, random)))
 *         .answer(inputs, context)
 *         .result("The risk among the unexposed is assumed to be 10%.", "Reference: ...");
 * }</pre>
 */
public final class PowerAnalysis {
    private final Layout layout;
    private final Effect effect;
    private Function<Significance, String> testWords;
    private @Nullable Formula formula;
    private @Nullable AtDesign<Trial> trials;
    private AtDesign<ExactSum> sums = (value, size, test) -> ExactSum.NONE;
    private AtDesign<TiltedTrial> tiltedTrials = (value, size, test) -> TiltedTrial.NONE;
    private SmallestCell smallestCell = (value, size) -> Double.POSITIVE_INFINITY;
    private String formulaWords = "";
    private String saferTest = "an exact test";
    private DoubleUnaryOperator orientation = value -> 1;
    private boolean powerIsSummed;
    private Optional<Bias> bias = Optional.empty();
    private Optional<PowerAnalysis> unadjusted = Optional.empty();
    private Optional<String> whyUnchecked = Optional.empty();
    private final List<Tally> tallies = new ArrayList<>();

    /**
     * The approximate power, usually as a {@link Signal}. Its variance is the estimate's times the subjects in all, or times the
     * matched sets: for a difference of means, sigma^2 (1 + ratio)^2 / ratio.
     */
    @FunctionalInterface
    public interface Formula {
        /** The ratio is that of {@link StudySize#ratio}, but need not come from whole sizes. */
        PowerFunction at(double effect, double ratio);
    }

    /** Draws one study and gives its statistic, as {@link Rejection#rejects} takes it. */
    @FunctionalInterface
    public interface Statistic {
        double draw(double effect, StudySize size, UniformRandomProvider random);
    }

    /** Prepares something, such as a {@link Trial}, for the planned test in a study of one effect and size. */
    @FunctionalInterface
    public interface AtDesign<T> {
        T of(double effect, StudySize size, Rejection test);
    }

    /** The least expected count on which the test rests. */
    @FunctionalInterface
    public interface SmallestCell {
        double at(double effect, StudySize size);
    }

    /** How much of something a study of one effect and size is expected to have. The amount must be finite. */
    @FunctionalInterface
    public interface Amount {
        double at(double effect, StudySize size);
    }

    /** An amount that the result reports, under a key for programs and a plural noun for readers. */
    record Tally(String key, String plural, Amount amount) {}

    private PowerAnalysis(Layout layout, Effect effect, String test) {
        this.layout = layout;
        this.effect = effect;
        testWords = significance -> significance.words(test);
    }

    /**
     * Starts an analysis, which needs a formula and a trial.
     *
     * @param layout the one whose options the method declared
     * @param test as the protocol names it: "Wald test"
     */
    public static PowerAnalysis of(Layout layout, Effect effect, String test) {
        return new PowerAnalysis(layout, effect, test);
    }

    /** Gives the approximate power, from which sizes and effects are found. Every analysis needs one. */
    public PowerAnalysis formula(Formula approximation) {
        formula = approximation;
        return this;
    }

    /** Gives the real test, against which the formula is checked. Every analysis needs this or {@link #trials}. */
    public PowerAnalysis trial(Statistic statistic) {
        return trials(
                (value, size, test) -> Trial.counted(random -> test.rejects(statistic.draw(value, size, random))));
    }

    /** In place of {@link #trial}, for studies that share a set-up or whose test is not a normal one. */
    public PowerAnalysis trials(AtDesign<Trial> prepared) {
        trials = prepared;
        return this;
    }

    /**
     * For a level below 0.0005, at which the usual trial would see too few rejections. Without this, such a level is not
     * checked.
     */
    public PowerAnalysis tiltedTrials(AtDesign<TiltedTrial> prepared) {
        tiltedTrials = prepared;
        return this;
    }

    /** Gives the real power as a sum over every outcome. Wherever that sum is quick, it is used in place of the trial. */
    public PowerAnalysis exact(AtDesign<ExactSum> summed) {
        sums = summed;
        return this;
    }

    /** For a test that has no formula: the power is the sum, and the formula only guides the search and serves huge studies. */
    public PowerAnalysis powerBySum() {
        powerIsSummed = true;
        return this;
    }

    /** Where the real power or level cannot be computed, a sparse cell gets a warning in their place. */
    public PowerAnalysis smallestCell(SmallestCell expected) {
        smallestCell = expected;
        return this;
    }

    /** The formula's name in the protocol, to follow "by". */
    public PowerAnalysis formulaCalled(String words) {
        formulaWords = words;
        return this;
    }

    /**
     * Describes the test, with its level and sides, where {@link Significance#words} would do so wrongly. The words follow
     * "a".
     */
    public PowerAnalysis testCalled(String words) {
        testWords = significance -> words;
        return this;
    }

    /** What to use when the test rejects too often, to follow "Plan for": "--formula fisher". */
    public PowerAnalysis saferTest(String words) {
        saferTest = words;
        return this;
    }

    /**
     * For an effect that stands for several numbers, such as the odds ratios under a test for trend, and so does not by itself
     * say which way the study will point.
     *
     * @param sign for a value of the effect: 1 if the association tested lies on the same side of none as that value, -1 if it
     *     lies on the other, and 0 if the test has no direction. By default it is 1
     */
    public PowerAnalysis orientation(DoubleUnaryOperator sign) {
        orientation = sign;
        return this;
    }

    /** Adds {@code null-rejection-rate} with its warning, and refuses to size a study that would see the effect reversed. */
    public PowerAnalysis biasedBy(Bias fault) {
        bias = Optional.of(fault);
        return this;
    }

    /**
     * Adds the {@code unadjusted-} results, from the same study without its confounders. If it has none, pass this analysis
     * itself.
     */
    public PowerAnalysis unadjusted(PowerAnalysis plain) {
        unadjusted = Optional.of(plain);
        return this;
    }

    /**
     * Reports something that the study is expected to have beside its subjects. It is a main value, and the paragraph gives it.
     *
     * @param key its name in JSON and CSV
     * @param plural what follows its number in a sentence: "events", "units of person-time"
     */
    public PowerAnalysis expecting(String key, String plural, Amount amount) {
        tallies.add(new Tally(key, plural, amount));
        return this;
    }

    /**
     * For inputs that describe no study which could be drawn, such as a bare design effect. The analysis then needs no trial: the
     * real power and level are left out, and {@code --simulate} and {@code --size-by real} are refused.
     *
     * @param reason the words that follow "not checked:", without a closing full stop
     */
    public PowerAnalysis unchecked(String reason) {
        whyUnchecked = Optional.of(reason);
        return this;
    }

    /**
     * Solves and checks the study.
     *
     * @throws org.samplesize.api.UnattainableException if no size reaches the power */
    public PowerAnswer answer(Inputs inputs, Context context) {
        Question question = Question.read(layout, inputs, context, whyUnchecked);
        PowerSolver solver = solver(question, context);
        Solution study = solver.solve();
        Check check = new Checker(this, question, solver.powers()).check(study);
        Optional<Comparison> comparison = unadjusted.map(plain -> plain.equals(this)
                ? Comparison.withItself(study)
                : Comparison.solve(plain.solver(question, context), study));
        List<Curve> curves =
                context.wantsCurves() ? new PowerCurves(effect, question, solver.powers(), study).all() : List.of();
        return new PowerAnswer(
                question,
                new PowerWording(
                        effect, testWords.apply(question.significance()), formulaWords, saferTest, powerIsSummed),
                study,
                check,
                new PowerAnswer.Surroundings(
                        comparison, curves, List.copyOf(tallies), layout.sizeOptions(), context.scenarios() > 1));
    }

    private PowerSolver solver(Question question, Context context) {
        return new PowerSolver(effect, bias, question, Powers.of(this, question, context));
    }

    Optional<Bias> bias() {
        return bias;
    }

    DoubleUnaryOperator orientation() {
        return orientation;
    }

    Effect effect() {
        return effect;
    }

    Formula formula() {
        return Objects.requireNonNull(formula, "A power analysis needs a formula");
    }

    AtDesign<Trial> trials() {
        return Objects.requireNonNull(trials, "A power analysis needs a trial");
    }

    AtDesign<TiltedTrial> tiltedTrials() {
        return tiltedTrials;
    }

    AtDesign<ExactSum> sums() {
        return sums;
    }

    SmallestCell smallestCell() {
        return smallestCell;
    }

    boolean powerIsSummed() {
        return powerIsSummed;
    }
}
