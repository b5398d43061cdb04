package org.samplesize.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongToDoubleFunction;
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

    /** -p^2/(n + 1) - n peaks at n + 1 = p. */
    @Property(seed = "6", tries = 200)
    void findsAPeak(@ForAll @LongRange(min = 1, max = 1_000_000) long peak) {
        assertThat(PeakSearch.best(LIMIT, n -> -(double) peak * peak / (n + 1) - n, n -> -n))
                .isEqualTo(peak - 1);
    }
}
