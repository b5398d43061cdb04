package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Draws the sets of a matched study, and applies the score test of conditional logistic regression or the exact test. */
final class MatchedSets {
    /**
     * One make-up of a set.
     *
     * @param equations its part of the information, with its score as a last column
     * @param nullChance for a binary exposure, the chance under the null hypothesis that the case is among the exposed members
     */
    @SuppressWarnings("ArrayRecordComponent") // Make-ups are never compared.
    private record MakeUp(double chance, double[][] equations, int ofCase, double nullChance) {}

    private final TypedCommand command;
    private final long sets;

    /** Element m is the chance that a set keeps m controls. */
    private final double[] sizes;

    private final double[] nullOddsRatios;

    MatchedSets(TypedCommand command, Size size) {
        nullOddsRatios = Arrays.stream(command.has("discordant") ? new double[] {0, 1} : People.scores(command))
                .map(score -> Math.exp(command.nullSlope() * score))
                .toArray();
        this.command = command;
        sets = size.cases();
        int most = command.has("ratio-mix") ? command.numbers("ratio-mix").length : (int) (size.controls() / sets);
        double lost = command.number("control-dropout", 0);
        sizes = new double[most + 1];
        for (int planned = 1; planned <= most; planned++) {
            double share = command.number("ratio-mix", planned - 1, planned == most ? 1 : 0);
            for (int kept = 0; kept <= planned; kept++) {
                sizes[kept] += share
                        * CombinatoricsUtils.binomialCoefficientDouble(planned, kept)
                        * Math.pow(1 - lost, kept)
                        * Math.pow(lost, planned - kept);
            }
        }
    }

    /** About how many make-ups a set can have. */
    double makeUps() {
        int levels = People.scores(command).length;
        return levels
                * Numbers.sum(
                        sizes.length,
                        m -> sizes[m] > 0 ? CombinatoricsUtils.binomialCoefficientDouble(m + levels - 1, m) : 0);
    }

    Function<RandomGenerator, Statistic> categorical(CasesAndControls population) {
        int levels = population.cases.length;
        double[] scores = People.scores(command);
        double[][] codes = new double[levels][];
        Arrays.setAll(
                codes,
                level -> command.is("test", "trend")
                        ? new double[] {scores[level]}
                        : Numbers.array(levels - 1, term -> term + 1 == level ? 1 : 0));
        List<MakeUp> makeUps = new ArrayList<>();
        for (int ofCase = 0; ofCase < levels; ofCase++) {
            int[] members = new int[levels];
            members[ofCase] = 1;
            list(population, codes, ofCase, members, 0, population.cases[ofCase], makeUps);
        }
        return test(makeUps);
    }

    /** Pairs that are described by the shares that are discordant each way. */
    Function<RandomGenerator, Statistic> discordantPairs() {
        double[] shares = command.numbers("discordant");
        double[][] codes = {{0}, {1}};
        return test(List.of(
                makeUp(shares[0], codes, new int[] {1, 1}, 1),
                makeUp(shares[1], codes, new int[] {1, 1}, 0),
                makeUp(1 - shares[0] - shares[1], codes, new int[] {2, 0}, 0)));
    }

    private MakeUp makeUp(double chance, double[][] codes, int[] members, int ofCase) {
        double[] weights = Numbers.array(members.length, level -> members[level] * nullOddsRatios[level]);
        double[][] equations = new double[codes[0].length][codes[0].length + 1];
        addSet(codes, weights, ofCase, equations);
        return new MakeUp(chance, equations, ofCase, weights[1] / StatUtils.sum(weights));
    }

    /** The exact test has no statistic, so a rejection is given as an infinite one. Its distribution is built up set by set. */
    private Statistic exactTest(List<MakeUp> drawn) {
        double[] chances = new double[drawn.size() + 1];
        chances[0] = 1;
        for (int set = 0; set < drawn.size(); set++) {
            double exposed = drawn.get(set).nullChance();
            for (int count = set + 1; count >= 0; count--) {
                double chance = (1 - exposed) * chances[count] + (count == 0 ? 0 : exposed * chances[count - 1]);
                chances[count] = chance < 1e-100 ? 0 : chance;
            }
        }
        int seen = drawn.stream().mapToInt(MakeUp::ofCase).sum();
        double side = Math.signum(
                seen - drawn.stream().mapToDouble(MakeUp::nullChance).sum());
        boolean isOneSided = command.is("sides", "1");
        double p = Numbers.sum(
                chances.length,
                count -> (isOneSided ? side * (count - seen) >= 0 : chances[count] <= chances[seen] * (1 + 1e-7))
                        ? chances[count]
                        : 0);
        return p <= SimulatedStudy.alpha(command) ? new Statistic(side * Double.POSITIVE_INFINITY, 1) : Statistic.NONE;
    }

    private Function<RandomGenerator, Statistic> test(List<MakeUp> makeUps) {
        Multinomial kinds =
                new Multinomial(makeUps.stream().mapToDouble(MakeUp::chance).toArray());
        if (command.is("formula", "exact")) {
            return random -> {
                List<MakeUp> drawn = new ArrayList<>();
                kinds.draw(
                        sets,
                        random,
                        (kind, count) -> drawn.addAll(Collections.nCopies((int) count, makeUps.get(kind))));
                drawn.removeIf(set -> set.nullChance() == 0 || set.nullChance() == 1);
                return exactTest(drawn);
            };
        }
        int width = makeUps.get(0).equations().length;
        return random -> {
            double[][] sums = new double[width][width + 1];
            kinds.draw(sets, random, (kind, count) -> {
                double[][] added = makeUps.get(kind).equations();
                for (int j = 0; j < width; j++) {
                    for (int k = j; k <= width; k++) {
                        sums[j][k] += count * added[j][k];
                    }
                }
            });
            return Statistic.ofScore(sums, 0);
        };
    }

    /**
     * Lists the sets that grow from these members by controls at the level {@code from} or above. The Dirichlet model is
     * Polya's urn: a control repeats the level of one of the n members before it with odds of n likeness to 1 - likeness.
     */
    private void list(
            CasesAndControls population,
            double[][] codes,
            int ofCase,
            int[] members,
            int from,
            double chance,
            List<MakeUp> found) {
        int count = Arrays.stream(members).sum();
        if (sizes[count - 1] > 0) {
            found.add(makeUp(chance * sizes[count - 1], codes, members, ofCase));
        }
        double likeness = population.likeness;
        for (int level = from; level < members.length && count < sizes.length; level++) {
            double next = ((1 - likeness) * population.controls[level] + likeness * members[level])
                    / (1 - likeness + likeness * count);
            members[level]++;
            // The controls may come in any order, and this factor builds up the multinomial coefficient.
            double orders = (double) count / (members[level] - (level == ofCase ? 1 : 0));
            list(population, codes, ofCase, members, level, chance * next * orders, found);
            members[level]--;
        }
    }

    /** Within a set the controls are standard normal, and so the case is normal about the log odds ratio. */
    Statistic normal(double logOddsRatio, RandomGenerator random) {
        double rSquared = command.number("r-squared", 0);
        double tie = Math.sqrt(rSquared / (1 - rSquared));
        Multinomial kept = new Multinomial(sizes);
        List<double[][]> drawn = new ArrayList<>();
        for (int set = 0; set < sets; set++) {
            double[][] members = new double[1 + kept.drawOne(random)][];
            for (int member = 0; member < members.length; member++) {
                double exposure = random.nextGaussian() + (member == 0 ? logOddsRatio : 0);
                members[member] = new double[] {tie == 0 ? 0 : tie * exposure + random.nextGaussian(), exposure};
            }
            drawn.add(members);
        }
        // Newton's method fits the covariate alone, and the exposure's score is taken at that fit.
        double covariate = 0;
        double nullSlope = command.nullSlope();
        for (int step = 0; ; step++) {
            double[][] sums = new double[2][3];
            for (double[][] members : drawn) {
                double[] weights = new double[members.length];
                for (int member = 0; member < members.length; member++) {
                    weights[member] = Math.exp(covariate * members[member][0] + nullSlope * members[member][1]);
                }
                addSet(members, weights, 0, sums);
            }
            if (step == 25 || sums[0][2] * sums[0][2] <= 1e-3 * sums[0][0]) {
                return Statistic.ofScore(sums, 1);
            }
            covariate += sums[0][2] / sums[0][0];
        }
    }

    /** A set's score is its case's terms less their weighted mean, and its information is their weighted covariance. */
    static void addSet(double[][] terms, double[] weights, int ofCase, double[][] equations) {
        int width = equations.length;
        double total = 0;
        double[] mean = new double[width];
        // Terms are measured from the case's, so that a concordant set adds exactly 0.
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            for (int j = 0; j < width; j++) {
                mean[j] += weights[i] * (terms[i][j] - terms[ofCase][j]);
            }
        }
        for (int j = 0; j < width; j++) {
            equations[j][width] -= mean[j] / total;
            for (int k = j; k < width; k++) {
                double products = 0;
                for (int i = 0; i < weights.length; i++) {
                    products += weights[i] * (terms[i][j] - terms[ofCase][j]) * (terms[i][k] - terms[ofCase][k]);
                }
                equations[j][k] += (products - mean[j] * mean[k] / total) / total;
            }
        }
    }
}
