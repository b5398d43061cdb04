package org.samplesize.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final long LIMIT = 1_000_000_000_000L;

    @Property(seed = "5")
    void findsTheSmallestSizeWhateverTheShapeAndTheGuess(
            @ForAll @LongRange(min = 1, max = LIMIT) long answer,
            @ForAll @LongRange(min = 0, max = LIMIT) long guess,
            @ForAll @IntRange(max = 3) int shape) {
        AtomicInteger calls = new AtomicInteger();
        LongToDoubleFunction attainment = n -> {
            calls.incrementAndGet();
            double ratio = (double) n / answer;
            return new double[] {ratio, Math.pow(ratio, 8), n >= answer ? 2 : 0, 2 * ratio / (1 + ratio)}[shape];
        };
        assertThat(SizeSearch.between(0, LIMIT)
                        .startingAt(guess)
                        .smallest(attainment)
                        .orElseThrow()
                        .size())
                .isEqualTo(answer);
        assertThat(calls.get()).isLessThan(170);
    }

    @Test
    void theStartOfAWideToothIsFoundWithoutTryingEachOfItsSizes() {
        AtomicInteger calls = new AtomicInteger();
        LastingSize found = SizeSearch.between(1, LIMIT)
                .startingAt(3_999_990)
                .lasting(n -> {
                    calls.incrementAndGet();
                    return n >= 4_000_000 || (n >= 1_000_000 && n < 3_000_000) ? 1.5 : 0.5;
                })
                .orElseThrow();
        assertThat(found.size()).isEqualTo(4_000_000);
        assertThat(found.smaller()).hasValue(1_000_000);
        assertThat(calls.get()).isLessThan(3000);
    }

    @Test
    void aLinearAttainmentTakesFourTrialsAndGivesTheCrossing() {
        AtomicInteger calls = new AtomicInteger();
        SizeSearch.Found found = SizeSearch.between(1, LIMIT)
                .smallest(n -> calls.incrementAndGet() * 0 + (n + 20) / 353.4)
                .orElseThrow();
        assertThat(found.size()).isEqualTo(334);
        assertThat(found.fractional()).isCloseTo(333.4, within(1e-9));
        assertThat(calls.get()).isLessThanOrEqualTo(4);
    }

    @Test
    void anUnreachableTargetHasNoAnswerAndNaNIsAFault() {
        assertThat(SizeSearch.between(1, LIMIT).smallest(n -> 0.99 * n / (n + 5)))
                .isEmpty();
        assertThatThrownBy(() -> SizeSearch.between(1, 9).smallest(n -> Double.NaN))
                .hasMessageContaining("NaN");
    }

    @Test
    void lookingBackFindsAnEarlierCrossing() {
        LongToDoubleFunction wiggly = n -> n == 96 || n == 93 ? 1 : n / 100.0;
        assertThat(SizeSearch.between(1, 999)
                        .lookingBack(4)
                        .smallest(wiggly)
                        .orElseThrow()
                        .size())
                .isEqualTo(93);
    }

    /** Teeth of any width, depth and slant on a rising line, after a start that may dip. */
    @Property(seed = "7", tries = 400)
    void theLastingSizeIsThatOfTryingEverySize(
            @ForAll @IntRange(min = 5, max = 3000) int centre,
            @ForAll @IntRange(min = 2, max = 60) int widthPercent,
            @ForAll @IntRange(min = -20, max = 20) int depthPercent,
            @ForAll boolean dips,
            @ForAll @IntRange(max = 9000) int guess) {
        long width = 2 + centre * widthPercent / 200;
        LongToDoubleFunction attainment = n -> Math.sqrt((n + 0.5) / centre)
                + depthPercent / 100.0 * (n % width) / width
                + (dips ? 3 * Math.exp(-20.0 * n / centre) : 0);
        long lastFailing = LongStream.rangeClosed(0, 10L * centre)
                .filter(n -> attainment.applyAsDouble(n) < 1)
                .max()
                .orElse(-1);
        LastingSize found = SizeSearch.between(0, LIMIT)
                .startingAt(guess)
                .settledFrom(centre / 4)
                .lasting(attainment)
                .orElseThrow();
        assertThat(found.size()).isEqualTo(lastFailing + 1);
        assertThat(found.smaller())
                .isEqualTo(LongStream.range(0, lastFailing)
                        .filter(n -> attainment.applyAsDouble(n) >= 1)
                        .findFirst());
    }

    @Test
    void aSmoothCriterionCostsNoMoreTrialsThanItsCrossing() {
        AtomicInteger calls = new AtomicInteger();
        LastingSize found = SizeSearch.between(1, LIMIT)
                .withTeeth(n -> Teeth.NONE)
                .lasting(n -> calls.incrementAndGet() * 0 + (n + 20) / 353.4)
                .orElseThrow();
        assertThat(found.size()).isEqualTo(334);
        assertThat(found.smaller()).isEmpty();
        assertThat(calls.get()).isLessThanOrEqualTo(4);
    }

    @Test
    void aTargetThatOnlySmallSizesMeetHasNoLastingSize() {
        assertThat(SizeSearch.between(0, LIMIT).startingAt(0).lasting(n -> 0.9 + 1000.0 / (n + 1000)))
                .isEmpty();
    }

    /** -p^2/(n + 1) - n peaks at n + 1 = p. */
    @Property(seed = "6", tries = 200)
    void findsAPeak(@ForAll @LongRange(min = 1, max = 1_000_000) long peak) {
        assertThat(PeakSearch.best(LIMIT, n -> -(double) peak * peak / (n + 1) - n, n -> -n))
                .isEqualTo(peak - 1);
    }
}
