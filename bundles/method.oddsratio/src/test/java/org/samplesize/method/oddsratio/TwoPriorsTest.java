package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.oddsratio.Methods.RUN;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Result;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;

/** Plans with an analysis prior, against every table and against simulated studies. */
class TwoPriorsTest {
    private static final int STUDIES = 40_000;

    private record Study(double oddsRatio, TwoByTwo table) {}

    private static String cells(TwoByTwo table) {
        return table.a() + "," + table.b() + "," + table.c() + "," + table.d();
    }

    private static TwoByTwo table(String cells) {
        double[] n =
                Arrays.stream(cells.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new TwoByTwo(n[0], n[1], n[2], n[3]);
    }

    private static double beyond(TwoByTwo cells, double threshold, String direction) {
        double below = OddsRatioPosterior.of(cells).on(Scale.RATIO).probabilityBelow(threshold);
        return direction.equals("below") ? below : 1 - below;
    }

    @ParameterizedTest
    @CsvSource({
        "3 4 4 12, 1 1 1 1, 40, 55, 1, above, 0.95",
        "30 20 20 30, 0.5 0.5 0.5 0.5, 90, 70, 1.3, above, 0.975",
        "4 16 8 12, 5 5 5 5, 60, 120, 0.8, below, 0.9",
        "0.3 9 0.2 30, 0.01 0.01 0.01 0.01, 35, 35, 1, above, 0.95",
        "2 2 2 2, 12 3 3 12, 25, 3, 1, above, 0.999",
        "3 4 4 12, 1 1 1 1, 1, 1, 1, above, 0.6",
        "3 4 4 12, 1 1 1 1, 900, 6, 1, above, 0.95"
    })
    void evidenceIsTheSumOverEveryTable(
            String design, String analysis, int n1, int n0, double threshold, String direction, double level) {
        TwoByTwo prior = table(design);
        BetaBinomial cases = new BetaBinomial(n1, prior.a(), prior.b());
        BetaBinomial controls = new BetaBinomial(n0, prior.c(), prior.d());
        BinomialDistribution nullCases =
                new BinomialDistribution(null, n1, 1 / (1 + prior.d() / (prior.c() * threshold)));
        BinomialDistribution nullControls = new BinomialDistribution(null, n0, prior.c() / prior.controls());
        double overall = 0;
        double rightly = 0;
        double falsely = 0;
        for (int a = 0; a <= n1; a++) {
            for (int c = 0; c <= n0; c++) {
                TwoByTwo data = new TwoByTwo(a, n1 - a, c, n0 - c);
                if (beyond(table(analysis).plus(data), threshold, direction) >= level - 1e-9) {
                    double chance = cases.probability(a) * controls.probability(c);
                    overall += chance;
                    rightly += chance * beyond(prior.plus(data), threshold, direction);
                    falsely += nullCases.probability(a) * nullControls.probability(c);
                }
            }
        }
        Result result = RUN.result("--criterion evidence --prior " + cells(prior) + " --analysis-prior "
                + cells(table(analysis)) + " --cases " + n1 + " --controls " + n0 + " --threshold " + threshold
                + " --direction " + direction + " --level " + level);
        assertThat(result.number("achieved")).isCloseTo(overall, within(1e-9));
        assertThat(result.number("false-positive-rate")).isCloseTo(falsely, within(1e-9));
        assertThat(result.number("conditional-probability"))
                .isCloseTo(rightly / beyond(prior, threshold, direction), within(2e-5));
    }

    /** Rates from the prior 3,4,4,12, and then a table from them. */
    private static List<Study> simulate(int n1, int n0) {
        RandomGenerator random = new Well19937c(7);
        BetaDistribution cases = new BetaDistribution(random, 3, 4);
        BetaDistribution controls = new BetaDistribution(random, 4, 12);
        return Stream.generate(() -> {
                    double p1 = cases.sample();
                    double p0 = controls.sample();
                    long a = IntStream.range(0, n1)
                            .filter(i -> random.nextDouble() < p1)
                            .count();
                    long c = IntStream.range(0, n0)
                            .filter(i -> random.nextDouble() < p0)
                            .count();
                    return new Study(p1 * (1 - p0) / (p0 * (1 - p1)), new TwoByTwo(a, n1 - a, c, n0 - c));
                })
                .limit(STUDIES)
                .toList();
    }

    private static void assertShare(double claimed, List<Study> studies, Predicate<Study> succeeds) {
        double share = (double) studies.stream().filter(succeeds).count() / studies.size();
        assertThat(claimed).isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / studies.size())));
    }

    @Test
    void simulatedStudiesConvinceAndAreShortAsOftenAsClaimed() {
        TwoByTwo flat = new TwoByTwo(1, 1, 1, 1);
        String plan = "--prior 3,4,4,12 --analysis-prior 1,1,1,1 --cases 60 --controls 90 ";
        List<Study> studies = simulate(60, 90);
        Map<TwoByTwo, Boolean> convincing = new HashMap<>();
        Predicate<Study> convinces = study ->
                convincing.computeIfAbsent(study.table(), data -> beyond(flat.plus(data), 1.5, "above") >= 0.95);
        Result evidence = RUN.result(plan + "--criterion evidence --threshold 1.5");
        assertShare(evidence.number("achieved"), studies, convinces);
        assertShare(evidence.number("ceiling"), studies, study -> study.oddsRatio() > 1.5);
        assertShare(
                evidence.number("conditional-probability"),
                studies.stream().filter(study -> study.oddsRatio() > 1.5).toList(),
                convinces);

        Map<TwoByTwo, Double> lengths = new HashMap<>();
        assertShare(
                RUN.number("achieved", plan + "--criterion assurance --length 4"),
                studies,
                study -> lengths.computeIfAbsent(
                                study.table(),
                                data -> OddsRatioPosterior.of(flat.plus(data))
                                        .on(Scale.RATIO)
                                        .interval(0.95, IntervalKind.HPD)
                                        .length())
                        <= 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--probability 0.55 --analysis-prior 1,1,1,1",
                "--probability 0.7 --chance conditional",
                "--probability 0.3 --threshold 2 --analysis-prior 2,2,2,2"
            })
    void theSizeForEvidenceLasts(String target) {
        String plan = "--prior 3,4,4,12 --criterion evidence " + target;
        double wanted = Double.parseDouble(target.split(" ")[1]);
        long size = (long) RUN.result(plan).number("cases");
        assertThat(RUN.number("achieved", plan + " --cases " + (size - 1))).isLessThan(wanted);
        assertThat(LongStream.range(size, size + 40).mapToDouble(n -> RUN.number("achieved", plan + " --cases " + n)))
                .allMatch(chance -> chance >= wanted);
    }

    @Test
    void theParagraphNamesBothPriors() {
        assertThat(RUN.result("--prior 3,4,4,12 --analysis-prior 1,2,1,2 --length 6")
                        .statement())
                .contains("Beta(3, 4)", "Beta(1, 2)");
    }

    @Test
    void aScepticalPriorIsNotBlamedForTheDataSoFar() {
        String plan = "--prior 30,20,20,30 --criterion evidence --probability 0.8 --analysis-prior ";
        assertThat(RUN.result(plan + "1,1,1,1 --observed 30,10,13,27").notes())
                .anyMatch(note -> note.text().contains("data so far already convince"))
                .noneMatch(note -> note.text().contains("--analysis-prior 1,1,1,1"));
        assertThat(RUN.result(plan + "30,10,13,27").notes())
                .anyMatch(note -> note.text().contains("--analysis-prior 1,1,1,1"));
    }

    @Test
    void aPlanWithoutSubjectsHasNoParagraph() {
        assertThat(RUN.result("--prior 300,400,400,1200 --length 3").statement())
                .startsWith("There is no study");
    }
}
