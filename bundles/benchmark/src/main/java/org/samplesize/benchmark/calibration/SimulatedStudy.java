package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;

/** A planned study, which can be simulated at its stated effect, at another effect, or under a belief about the effect. */
final class SimulatedStudy implements PlannedStudy {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;
    private static final int STUDIES_PER_EFFECT = 16;

    /** How many plain rows one subject of a conditional regression costs as much as. */
    private static final double COST_OF_A_CONDITIONAL_FIT = 5;

    private final TypedCommand command;
    private final Size size;
    private final List<Person> people;
    private final RandomGenerator random;
    private final Map<Integer, Double> criticalRoots = new HashMap<>();

    SimulatedStudy(TypedCommand command, Size size, RandomGenerator random) {
        this.size = size;
        this.random = random;
        people = People.of(command, size.total());
        this.command = inOddsRatios(command);
    }

    static double alpha(TypedCommand command) {
        return command.number("alpha", 0.05) / command.number("tests", 1);
    }

    @Override
    public double cost() {
        if (command.is("design", "matched")) {
            return COST_OF_A_CONDITIONAL_FIT * size.total();
        } else if (command.is("formula", "exact")) {
            return size.total() + Math.pow((double) size.cases(), 2) / 400;
        } else if (!command.runs("matched")) {
            return (double) Math.min(size.total(), 2L * people.size());
        } else if (command.is("exposure-law", "normal")) {
            return (double) size.total();
        }
        double makeUps = new MatchedSets(command, size).makeUps();
        return makeUps / STUDIES_PER_EFFECT + Math.min((double) size.cases(), makeUps);
    }

    @Override
    public BooleanSupplier asStated() {
        return rejections(command);
    }

    @Override
    public BooleanSupplier at(double oddsRatio) {
        return rejections(withEffect(oddsRatio));
    }

    @Override
    public BooleanSupplier underBelief() {
        double[] limits = command.numbers("odds-ratio-interval");
        double centre = Math.log(limits[0] * limits[1]) / 2;
        double deviation = Math.log(limits[1] / limits[0]) / 2 / NORMAL.inverseCumulativeProbability(0.975);
        double believed = Math.signum(centre - Math.log(noEffect()));
        return new BooleanSupplier() {
            private double quantile = random.nextDouble();
            private int studies;
            private BooleanSupplier succeeds = () -> false;

            @Override
            public boolean getAsBoolean() {
                // Building a population is slow, so a few studies share an effect. Steps of the golden section spread
                // the effects evenly enough to make up for that.
                if (studies++ % STUDIES_PER_EFFECT == 0) {
                    quantile = (quantile + GOLDEN_SECTION) % 1;
                    double effect = Math.exp(centre + deviation * NORMAL.inverseCumulativeProbability(quantile));
                    succeeds = () -> false;
                    if (Math.signum(effect - noEffect()) == believed) {
                        Function<RandomGenerator, Statistic> trial = trial(withEffect(effect));
                        succeeds = () -> sideOfRejection(trial.apply(random)) == believed;
                    }
                }
                return succeeds.getAsBoolean();
            }
        };
    }

    private BooleanSupplier rejections(TypedCommand truth) {
        Function<RandomGenerator, Statistic> trial = trial(truth);
        if (!command.is("sides", "1")) {
            return () -> sideOfRejection(trial.apply(random)) != 0;
        }
        double planned = sideOfEffect(truth);
        return () -> sideOfRejection(trial.apply(random)) == planned;
    }

    private Function<RandomGenerator, Statistic> trial(TypedCommand truth) {
        if (!truth.runs("matched")) {
            Recruitment sampling = new Recruitment(truth, population(truth), size);
            ReferenceTest analysis = new ReferenceTest(truth);
            return source -> analysis.test(truth.hasSets() ? sampling.drawSets(source) : sampling.draw(source));
        }
        MatchedSets sets = new MatchedSets(truth, size);
        if (truth.has("discordant")) {
            return sets.discordantPairs();
        } else if (!truth.is("exposure-law", "normal")) {
            return sets.categorical(population(truth));
        }
        double perUnit = truth.number("slope", Math.log(truth.number("odds-ratio", 1)));
        return source -> sets.normal(perUnit * truth.number("exposure-sd", 1), source);
    }

    private CasesAndControls population(TypedCommand truth) {
        return CasesAndControls.of(truth, people, size.caseShare());
    }

    /** The sign of the estimate if the test rejects, and otherwise 0. */
    private double sideOfRejection(Statistic statistic) {
        double critical = criticalRoots.computeIfAbsent(statistic.df(), df -> {
            double tail = alpha(command) * 2 / command.number("sides", 2);
            return Numbers.root(root -> Math.log(Gamma.regularizedGammaQ(df / 2.0, root * root / 2) / tail), 0, 12);
        });
        return Math.abs(statistic.root()) > critical ? Math.signum(statistic.root()) : 0;
    }

    /** Where a one-sided test looks. For the odds ratios of levels, that is the side of the trend in the true values. */
    private double sideOfEffect(TypedCommand truth) {
        if (truth.runs("interaction")) {
            double tested = truth.has("term") ? truth.number(testedOption(), 1) : CasesAndControls.interaction(truth);
            return tested < noEffect() ? -1 : 1;
        } else if (truth.has("discordant")) {
            return Math.signum(truth.number("discordant", 0, 0) / truth.number("discordant", 1, 0) - noEffect());
        } else if (truth.has("null-odds-ratio") && (People.scores(truth).length <= 2 || truth.has("slope"))) {
            return Math.signum(population(truth).slope - truth.nullSlope());
        } else if (truth.has("slope")) {
            return Math.signum(truth.number("slope", 0));
        } else if (People.scores(truth).length > 2 || truth.has("case-exposure")) {
            List<Recruitment.Alike> expected = new Recruitment(truth, population(truth), size).expected();
            return Math.signum(new ReferenceTest(truth.without("formula", "r-squared", "design"))
                    .test(expected)
                    .root());
        }
        return Math.signum(truth.number("odds-ratio", truth.number("risk-ratio", 1)) - 1);
    }

    /** The odds ratio of the null hypothesis. */
    private double noEffect() {
        double exposure = command.number("exposure-or", 1);
        double gene = command.number("gene-or", 1);
        return command.is("scale", "additive")
                ? (exposure + gene - 1) / (exposure * gene)
                : command.number("null-odds-ratio", 1);
    }

    /** The command with any effectiveness, or pair of means, turned into the odds ratio or slope that the manual defines. */
    private TypedCommand inOddsRatios(TypedCommand typed) {
        TypedCommand plain = typed;
        for (String prefix : List.of("", "null-")) {
            if (typed.has(prefix + "effectiveness")) {
                plain = plain.with(prefix + "odds-ratio", 1 - typed.number(prefix + "effectiveness", 0));
            }
        }
        return typed.has("case-mean") ? plain.with("slope", slopeOfMeans(typed)) : plain;
    }

    /** The slope nearest to 0 that gives the stated means. It is bracketed in steps of a tenth per standard deviation. */
    private double slopeOfMeans(TypedCommand typed) {
        double deviation = typed.number("exposure-sd", 1);
        double gap = (typed.number("case-mean", 0) - typed.number("control-mean", 0)) / deviation;
        UnivariateFunction excess =
                slope -> population(typed.with("slope", slope / deviation)).meanGap() - gap;
        double step = -Math.copySign(0.1, excess.value(0));
        double far = step;
        while (excess.value(far) * step < 0 && Math.abs(far) < 20) {
            far += step;
        }
        return Numbers.root(excess, Math.min(far - step, far), Math.max(far - step, far)) / deviation;
    }

    private String testedOption() {
        return command.has("term") ? command.text("term", "") + "-or" : "odds-ratio";
    }

    /** States an effect of one number as the manual reads it: for the strongest level of a pattern, or else per unit. */
    private TypedCommand withEffect(double oddsRatio) {
        if (command.runs("interaction")) {
            return command.with(testedOption(), oddsRatio);
        } else if (command.numbers("odds-ratio").length > 1) {
            double[] logs =
                    Arrays.stream(command.numbers("odds-ratio")).map(Math::log).toArray();
            double strongest = Arrays.stream(logs).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
            return command.with(
                    "odds-ratio", Numbers.array(logs.length, i -> Math.pow(oddsRatio, logs[i] / strongest)));
        } else if (command.runs("matched") && command.has("exposure") && !command.is("test", "trend")) {
            return command.with("odds-ratio", Numbers.array(command.numbers("exposure").length, level -> oddsRatio));
        }
        return command.with("slope", Math.log(oddsRatio));
    }
}
