package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.samplesize.method.oddsratio.Methods.RUN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Normal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.precision.WoolfGoal;
import org.samplesize.method.oddsratio.precision.WoolfInterval;

/** The searches against trying every size. The system property samplesize.hard.count gives a longer run. */
class LastingSizeTest {
    private static final int DESIGNS = Integer.getInteger("samplesize.hard.count", 15);
    private static final InstalledMethod PRECISION = InstalledMethod.standalone(new PrecisionMethod());

    private static Stream<Random> randoms(int count) {
        return LongStream.range(0, count).mapToObj(seed -> new Random(new SplittableRandom(seed).nextLong()));
    }

    private static double between(double least, double most, Random random) {
        return new BigDecimal(least * Math.pow(most / least, random.nextDouble()))
                .round(new MathContext(2))
                .doubleValue();
    }

    private static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining(" "));
    }

    /** The size is one past the last that fails, up to three times as far. A smaller one that meets is in a note. */
    private static void assertLasting(String options, Result result, String key, long least, LongPredicate meets) {
        long size = (long) result.number(key);
        Map<Boolean, List<Long>> sizes =
                LongStream.rangeClosed(least, 3 * size + 60).boxed().collect(Collectors.partitioningBy(meets::test));
        long lastFailing = sizes.get(false).stream().reduce(least - 1, Math::max);
        assertThat(size).as(options).isEqualTo(lastFailing + 1);
        assertThat(notes(result).matches(".*(also meets the target|meets the target, but).*"))
                .as(options)
                .isEqualTo(sizes.get(true).get(0) < size);
    }

    @TestFactory
    Stream<DynamicTest> aBayesianSizeIsThatOfTryingEverySize() {
        return randoms(DESIGNS).map(random -> {
            double rarity = between(1, 60, random);
            double cases = between(1.2, 6, random);
            double controls = between(1.2, 6, random);
            String criterion = List.of(
                            "mlc",
                            "assurance --probability 0.8",
                            "assurance --probability 0.95",
                            "mwoc --region 0.6",
                            "alc",
                            "acc")
                    .get(random.nextInt(6));
            String design = "--prior " + cases + "," + Math.ceil(cases * rarity) + "," + controls + ","
                    + Math.ceil(controls * rarity) + " --criterion " + criterion + " --scale "
                    + (random.nextInt(4) == 0 ? "log" : "ratio");
            boolean casesFixed = random.nextInt(3) == 0;
            double ratio = List.of(1.0, 2.0, 0.3, 1.5).get(random.nextInt(4));
            LongFunction<StudySize> path =
                    size -> casesFixed ? new StudySize(30, size) : StudySize.atRatio(size, ratio);
            // The length of a small study, so that the answer is small too.
            double length = RUN.number(
                    "achieved",
                    design.replaceFirst("(assurance --probability \\S+|acc)", "mlc") + " --cases "
                            + (casesFixed ? 30 : 10 + random.nextInt(40)) + " --ratio " + ratio);
            double slack =
                    criterion.matches("assurance.*|acc") ? between(1.2, 2.2, random) : between(0.97, 1.03, random);
            String options =
                    design + " --length " + Prose.number(slack * length).replace(",", "")
                            + (casesFixed ? " --cases 30 --solve controls" : " --ratio " + ratio);
            return DynamicTest.dynamicTest(
                    options, () -> assertBayesian(options, casesFixed ? "controls" : "cases", path));
        });
    }

    private static void assertBayesian(String options, String key, LongFunction<StudySize> path) {
        IntervalRequest request = IntervalRequest.from(RUN.inputs(options));
        TableEngine engine = new ExactEngine(request.model(), CalculationContext.standard());
        LongPredicate meets = size -> request.target()
                        .attainment(engine.achieved(request.target(), path.apply(size))
                                .value())
                >= 1;
        if (RUN.outcome(options) instanceof Outcome.Answered answered) {
            if (answered.result().number(key) <= 200) {
                assertLasting(options, answered.result(), key, 0, meets);
            } else {
                long size = (long) answered.result().number(key);
                assertThat(LongStream.range(size - 1, size + 40).filter(meets.negate()))
                        .as(options)
                        .containsExactly(size - 1);
            }
        } else {
            assertThat(meets.test(request.path().orElseThrow().most()))
                    .as(options)
                    .isFalse();
        }
    }

    /** A tooth spans about one over the exposure: hundreds of sizes here. */
    @TestFactory
    Stream<DynamicTest> aFrequentistSizeIsThatOfTryingEverySize() {
        return randoms(4 * DESIGNS).map(random -> {
            WoolfInterval woolf =
                    new WoolfInterval(between(0.004, 0.5, random), between(0.5, 4, random), Normal.central(0.95));
            long typical = Math.round(between(2, 15, random) / woolf.exposure());
            double chance = List.of(0.5, 0.7, 0.8, 0.9).get(random.nextInt(4));
            boolean casesFixed = random.nextBoolean();
            double ratio = List.of(1.0, 2.0, 0.3, 1.5).get(random.nextInt(4));
            LongFunction<StudySize> path =
                    size -> casesFixed ? new StudySize(4 * typical, size) : StudySize.atRatio(size, ratio);
            double length = woolf.expected(new StudySize(typical, typical), new WoolfGoal.Length(1));
            String options =
                    "--exposure " + woolf.exposure() + " --odds-ratio " + woolf.oddsRatio() + " --length " + length
                            + " --probability " + chance
                            + (casesFixed ? " --solve controls --cases " + 4 * typical : " --ratio " + ratio);
            return DynamicTest.dynamicTest(options, () -> {
                Outcome outcome = PRECISION.run(Example.of("", options).options(), CalculationContext.standard());
                LongPredicate meets = size -> woolf.chance(path.apply(size), new WoolfGoal.Length(length)) >= chance;
                if (outcome instanceof Outcome.Answered answered) {
                    assertLasting(options, answered.result(), casesFixed ? "controls" : "cases", 1, meets);
                } else {
                    assertThat(meets.test(OddsRatioFamily.LIMIT)).as(options).isFalse();
                }
            });
        });
    }

    @Test
    void dataCanLengthenAnIntervalThatThePriorAloneMakesShort() {
        String options = "--prior 1,19,2,18 --length 4 --criterion assurance --probability 0.9";
        Result result = RUN.result(options);
        assertThat(result.number("cases")).isEqualTo(158);
        assertThat(notes(result)).contains("prior alone meets the target, but");
        assertThat(new BruteForce(options + " --cases 20").achieved()).isLessThan(0.9);
    }

    @Test
    void theNoteNamesTheSmallerSize() {
        assertThat(notes(RUN.result("--prior 2,98,2,28 --length 0.98 --criterion mlc --ratio 2")))
                .contains("32 cases and 64 controls, also meets");
    }

    /** Numerical integration in R gives the length a chance of 0.5285, 0.4977 and 0.5102 at 35, 36 and 37 controls. */
    @Test
    void aLoneFailureWellPastTheCrossingCounts() {
        String options = "--prior 3,27,6,54 --length 2.4 --criterion mlc --cases 22";
        assertThat(new BruteForce(options + " --controls 36").achieved()).isGreaterThan(2.4);
        assertThat(RUN.result(options + " --solve controls").number("controls")).isEqualTo(37);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--prior 3,4,1,12 --length 250 --cases 50 --solve controls",
                "--prior 1,1,1,1 --length 100",
                "--prior 5000,5000,5000,5000 --length 1 --criterion woc"
            })
    void aTargetThatOnlySmallStudiesMeetHasNoAnswer(String options) {
        assertThat(RUN.outcome(options).status()).isEqualTo(ExitStatus.UNATTAINABLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--prior 3,27,6,54 --length 2.4 --criterion mlc",
                "--prior 5,45,12,38 --length 0.95 --criterion assurance --probability 0.9"
            })
    void anOptimalDesignHoldsAsEitherGroupGrowsAndDoesNotClaimTheLeastCost(String options) {
        Result result = RUN.result(options + " --ratio optimal --case-cost 3");
        IntervalRequest request = IntervalRequest.from(RUN.inputs(options));
        TableEngine engine = new ExactEngine(request.model(), CalculationContext.standard());
        for (long cases = 0; cases <= 12; cases++) {
            for (long controls = 0; controls <= 12; controls++) {
                StudySize grown = new StudySize(
                        (long) result.number("cases") + cases, (long) result.number("controls") + controls);
                assertThat(request.target()
                                .attainment(
                                        engine.achieved(request.target(), grown).value()))
                        .as(grown.toString())
                        .isGreaterThanOrEqualTo(1);
            }
        }
        assertThat(notes(result)).contains("cheaper design");
        assertThat(result.statement()).doesNotContain("minimise");
    }

    @Test
    void aGroupThatHasEnoughGetsNoMore() {
        String options = "--prior 5,15,6,14 --length 1 --scale log --observed 100,300,5,9";
        Result result = RUN.result(options + " --ratio optimal");
        assertThat(List.of(result.number("cases"), result.number("controls"))).containsExactly(0.0, 58.0);
        assertThat(new BruteForce(options + " --cases 1 --controls 57").achieved())
                .isGreaterThan(1);
    }
}
