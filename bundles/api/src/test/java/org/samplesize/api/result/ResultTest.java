package org.samplesize.api.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultTest {
    @Test
    void noNumberThatIsNotFiniteGetsIn() {
        assertThatThrownBy(() -> Value.of(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Value.probability(1.01)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Value.ofNumbers(List.of(1.0, 1 / 0.0))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Curve.Point(1, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFinishedResultDoesNotFollowItsBuilder() {
        Result.Builder builder = Result.headline("5 cases").told("cases", "Cases", Value.of(5));
        Result result = builder.value("power", "Power", Value.probability(0.8)).statement("Five.");
        builder.value("later", "Later", Value.of(1)).note("Later.");
        assertThat(result.quantities()).extracting(Quantity::key).containsExactly("cases", "power");
        assertThat(result.sections().get(0).quantities())
                .extracting(Quantity::key)
                .containsExactly("power");
        assertThat(result.notes()).isEmpty();
        assertThatThrownBy(() -> builder.told("cases", "Again", Value.of(6))).hasMessageContaining("two values");
    }

    @ParameterizedTest
    @CsvSource({
        "2.99673,2.997",
        "3,3",
        "12345.6,'12,346'",
        "-1234,'-1,234'",
        "0.00001234,0.00001234",
        "5e-8,5e-8",
        "2e20,2e20"
    })
    void roundsForReading(double number, String text) {
        assertThat(Prose.number(number)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.7284,72.8%", "0.8,80%", "0.99987,99.987%", "0.99996,99.996%", "0.00004,0.004%", "1,over 99.9999%"})
    void nothingUncertainReadsAsCertain(double fraction, String text) {
        assertThat(Prose.percent(fraction)).isEqualTo(text);
    }
}
