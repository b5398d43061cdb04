package org.samplesize.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypesTest {
    private static final NumberType LEVEL = NumberType.probability(Bounds.from(0.5, 0.9999));
    private static final NumberType ALPHA = NumberType.probability(Bounds.between(0, 0.5));

    private enum Tail implements Choice {
        HPD,
        EQUAL_TAILED;

        @Override
        public String help() {
            return name();
        }
    }

    @ParameterizedTest
    @CsvSource({"3,3", "+2.5,2.5", ".5,0.5", "5.,5", "1e-4,0.0001", "007,7", "-1E2,-100"})
    void readsDecimalNumbers(String text, double value) {
        assertThat(NumberType.ANY.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "0x10", "5d", "1f", "1e", "--", "1 2", "3%", "1e999", "1e99999999999"})
    void refusesWhatJavaAloneWouldRead(String text) {
        assertThatThrownBy(() -> NumberType.ANY.parse(text)).isInstanceOf(BadValueException.class);
    }

    @Test
    void aPercentageIsExactlyItsFraction() {
        assertThat(LEVEL.parse("99.9%")).isEqualTo(0.999);
        assertThat(ALPHA.parse("7%")).isEqualTo(0.07);
    }

    @Test
    void suggestsTheLikelyProbability() {
        assertThatThrownBy(() -> LEVEL.parse("95")).hasMessageContaining("Did you mean 0.95?");
        assertThatThrownBy(() -> LEVEL.parse("0.05")).hasMessageContaining("Did you mean 0.95?");
        assertThatThrownBy(() -> ALPHA.parse("0.95")).hasMessageContaining("Did you mean 0.05?");
        assertThatThrownBy(() -> ALPHA.parse("5")).hasMessageContaining("Did you mean 0.05?");
        assertThatThrownBy(() -> LEVEL.parse("1")).hasMessageNotContaining("Did you mean");
    }

    @Test
    void aCommaGetsBothReadings() {
        assertThatThrownBy(() -> NumberType.POSITIVE.parse("1,5")).hasMessageContainingAll("1.5", "1 and 5");
        assertThatThrownBy(() -> NumberType.POSITIVE.parse("1,500")).hasMessageContainingAll("1500", "1.500");
    }

    @Test
    void wholeNumbersMayPassAnIntButNotTheirBounds() {
        WholeType type = new WholeType(1, 1_000_000_000_000L);
        assertThat(type.parse("5e10")).isEqualTo(50_000_000_000L);
        assertThat(type.parse("12.0")).isEqualTo(12);
        assertThatThrownBy(() -> type.parse("1.5")).hasMessageContaining("not whole");
        assertThatThrownBy(() -> type.parse("1e30")).hasMessageContaining("1,000,000,000,000");
    }

    @Test
    void aTableNamesItsFaultyCell() {
        TwoByTwoType prior = TwoByTwoType.of(Bounds.POSITIVE);
        assertThat(prior.parse("3, 4,4.5,12")).isEqualTo(new TwoByTwo(3, 4, 4.5, 12));
        assertThatThrownBy(() -> prior.parse("3,-4,4,12")).hasMessageContaining("part 2 (unexposed cases)");
        assertThatThrownBy(() -> prior.parse("3,4,,12")).hasMessageContaining("(exposed controls) is missing");
        assertThatThrownBy(() -> prior.parse("3,4,4")).hasMessageContaining("has 3 parts");
        assertThatThrownBy(() -> TwoByTwoType.COUNTS.parse("1,2,3.5,4")).hasMessageContaining("3.5 is not a whole");
    }

    @Test
    void choicesIgnoreCaseAndLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(ChoiceType.of(Tail.class).parse("EQUAL-TAILED")).isEqualTo(Tail.EQUAL_TAILED);
            assertThat(Tail.EQUAL_TAILED.word()).isEqualTo("equal-tailed");
        } finally {
            Locale.setDefault(before);
        }
        assertThatThrownBy(() -> ChoiceType.of(Tail.class).parse("hdp")).hasMessageContaining("Did you mean hpd?");
    }

    @Test
    void aDefaultMustBeInBounds() {
        Parameter<Double> length = Parameter.of("length", "Length", NumberType.POSITIVE, "Help.");
        assertThatThrownBy(() -> length.withDefault(-1.0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aNameWithACommaIsQuoted() {
        List<String> names = List.of("No, never", "5'11\"", "\"odd\"", "plain");
        assertThat(TextsType.NAMES.parse(" \"No, never\" ,5'11\",\"\"\"odd\"\"\", plain"))
                .isEqualTo(names);
        assertThat(TextsType.NAMES.parse(TextsType.NAMES.format(names))).isEqualTo(names);
    }
}
