package org.samplesize.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.Example;

/** The rules, on the shapes that the hierarchical, matched-test and sequential-next methods need. */
class SignatureTest {
    private enum Target implements Choice {
        MEAN,
        RANGE,
        DIFFERENCE;

        @Override
        public String help() {
            return name();
        }
    }

    private static final NumbersType BETA = NumbersType.of(
            new NumbersType.Part("a", NumberType.POSITIVE), new NumbersType.Part("b", NumberType.POSITIVE));
    private static final Parameter<Target> TARGET = Parameter.choice("target", "Target", Target.MEAN, "Help.");
    private static final Parameter<Long> CLUSTERS = of("clusters", new WholeType(1, 1000));
    private static final Parameter<List<Double>> PRIOR = of("prior", BETA);
    private static final Parameter<List<Double>> HYPERPRIOR = of("hyperprior", NumbersType.listOf(NumberType.POSITIVE));
    private static final Parameter<Double> RATIO =
            of("ratio", NumberType.POSITIVE).withDefault(1.0);
    private static final Parameter<Double> COST =
            of("cost", NumberType.POSITIVE).withDefault(1.0);

    private static final Signature HIERARCHICAL = new Signature(
            List.of(TARGET, CLUSTERS, PRIOR, HYPERPRIOR, COST, RATIO),
            List.of(
                    Rule.onlyWhen(COST, RATIO.is(1.0)),
                    Rule.onlyWhen(RATIO, TARGET.is(Target.DIFFERENCE)),
                    Rule.onlyWhen(CLUSTERS, TARGET.is(Target.MEAN, Target.RANGE)),
                    Rule.onlyWhen(HYPERPRIOR, TARGET.is(Target.MEAN, Target.RANGE)),
                    Rule.required(CLUSTERS),
                    Rule.exactlyOne(PRIOR, HYPERPRIOR),
                    Rule.refuse(CLUSTERS, TARGET.is(Target.RANGE).and(CLUSTERS.is(1L)), "A range needs two.")));

    private static <T> Parameter<T> of(String name, ValueType<T> type) {
        return Parameter.of(name, "Label", type, "Help.");
    }

    private static Inputs read(String options) {
        return HIERARCHICAL.read(Example.of("", options).options());
    }

    @Test
    void tellsGivenFromDefault() {
        Inputs inputs = read("--clusters 30 --prior 29,10");
        assertThat(inputs.get(PRIOR)).containsExactly(29.0, 10.0);
        assertThat(inputs.get(TARGET)).isEqualTo(Target.MEAN);
        assertThat(inputs.isGiven(TARGET)).isFalse();
        assertThat(inputs.isGiven(CLUSTERS)).isTrue();
    }

    @Test
    void dropsDefaultsThatDoNotApplyAndThoseThatDependOnThem() {
        assertThat(read("--clusters 30 --prior 29,10").all())
                .extracting(input -> input.parameter().name())
                .containsExactly("target", "clusters", "prior");
        assertThat(read("--target difference --prior 1,1").get(COST)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--prior 1,1 | --clusters (Label) is required",
                "--clusters 3 | --prior or --hyperprior is required",
                "--target difference | --prior is required",
                "--clusters 3 --prior 1,1 --hyperprior 1,1,1,1 | cannot be given together",
                "--clusters 3 --prior 1,1 --ratio 2 | --ratio would be ignored: it applies only when --target is diff",
                "--clusters 1 --prior 1,1 --target range | A range needs two.",
                "--clustres 3 --prior 1,1 | Did you mean --clusters?",
                "--zebra 3 | The method's help lists its options.",
                "--number-of-clusters 3 | The nearest: --clusters"
            })
    void refusesWithTheFix(String options, String message) {
        assertThatThrownBy(() -> read(options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void reportsEveryBadValueAtItsParameter() {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read("--clusters 0 --prior 1,NaN"));
        assertThat(refusal.problems()).extracting(Problem::parameter).containsExactly("clusters", "prior");
    }

    @Test
    void aFileThatCannotBeReadIsAProblemOfItsOption() {
        Signature matchedTest = new Signature(List.of(of("data", DataType.FILE)), List.of());
        DataSource missing = name -> {
            throw new BadValueException("there is no file " + name);
        };
        assertThatThrownBy(() -> matchedTest.read(Map.of("data", "sets.csv"), missing))
                .hasMessage("--data: there is no file sets.csv");
    }

    @Test
    void aValueMayBeANumberOrAWordOrNames() {
        Parameter<NumberOrWord> batch = of("batch", new NumberOrWordType(new WholeType(1, 99), "adaptive"));
        Parameter<List<String>> columns = of("exposure-column", TextsType.NAMES);
        Signature next = new Signature(List.of(batch, columns), List.of());
        assertThat(next.read(Map.of("batch", "adaptive")).get(batch).isWord()).isTrue();
        assertThat(next.read(Map.of("batch", "10")).get(batch)).isEqualTo(NumberOrWord.of(10));
        assertThat(next.read(Map.of("exposure-column", "x, age")).get(columns)).containsExactly("x", "age");
        assertThatThrownBy(() -> next.read(Map.of("batch", "2.5"))).hasMessageContaining("not whole");
    }

    @Test
    void aFaultyDeclarationFailsWhenMade() {
        assertThatThrownBy(() -> new Signature(List.of(PRIOR, PRIOR), List.of()))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> new Signature(List.of(PRIOR), List.of(Rule.required(RATIO))))
                .hasMessageContaining("not declared");
    }
}
