package org.samplesize.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.validation.ReferenceCase;

/** What every method must do. Extend this in a test class and return the method from {@link #method}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MethodContract {
    private @Nullable ExampleRuns runs;

    /**
     * The method under test. It runs outside any OSGi framework, and its reference cases are the resource
     * {@code reference/NAME.tsv}.
     */
    protected abstract SampleSizeMethod method();

    /**
     * Quick calculations, typed as options, that use the inputs which the examples do not. They are tried, after the
     * examples, to show that each input matters, and hard inputs are made from them.
     */
    protected List<String> probes() {
        return List.of();
    }

    /**
     * The names of the options that only set the effort, such as a number of simulated runs. The random hard inputs leave
     * them as they are, and the paragraph need not state them.
     */
    protected Set<String> effortOptions() {
        return Set.of();
    }

    /** Override with true for a method so quick that it never looks for cancellation. */
    protected boolean isInstant() {
        return false;
    }

    @Test
    final void everythingIsDocumented() {
        Declaration declaration = runs().declaration();
        assertTrue(declaration.question().endsWith("?"), "The question should be a question");
        assertFalse(declaration.citations().isEmpty(), "A method should cite its source");
        for (Parameter<?> parameter : declaration.signature().parameters()) {
            assertTrue(parameter.help().endsWith("."), "The help of " + parameter + " should be whole sentences");
            if (parameter.type() instanceof ChoiceType<?> type) {
                type.choices().forEach(choice -> assertFalse(choice.help().isBlank(), choice.word() + " needs help"));
            }
        }
    }

    @TestFactory
    final Stream<DynamicTest> examplesRun() {
        return runs().declaration().examples().stream()
                .map(example -> dynamicTest(example.commandLine(), () -> {
                    Outcome outcome = runs().run(
                                    example.options(),
                                    CalculationContext.standard().withCurves(true));
                    assertEquals(ExitStatus.DONE, outcome.status(), outcome.message());
                    assertEquals(
                            runs().findings(example.options()),
                            ExampleRuns.findings(outcome),
                            "Curves changed the answer");
                }));
    }

    /** A method that says whom it serves must also say which value is its answer. */
    @TestFactory
    final Stream<DynamicTest> purposesStartFromAnAnswer() {
        return runs().declaration().purposes().stream()
                .map(Purpose::start)
                .distinct()
                .map(start -> dynamicTest(start.commandLine(), () -> {
                    Outcome outcome = runs().run(start.options());
                    assertTrue(
                            outcome instanceof Outcome.Answered answered
                                    && answered.result().highlights().answer().isPresent(),
                            "Declare the result's answer. " + outcome.message());
                }));
    }

    @TestFactory
    final Stream<DynamicTest> referenceCasesHold() {
        List<ReferenceCase> cases = runs().referenceCases();
        assertFalse(
                cases.isEmpty(),
                "Add the resource reference/" + runs().declaration().name() + ".tsv");
        return cases.stream()
                .map(known -> dynamicTest(known.example().commandLine(), () -> {
                    for (ReferenceCase.Finding finding :
                            known.compare(runs().run(known.example().options()))) {
                        assertTrue(finding.holds(), known.example().commandLine() + ": " + finding);
                    }
                }));
    }

    @TestFactory
    final Stream<DynamicTest> everyInputMatters() {
        return runs().declaration().signature().parameters().stream()
                .filter(parameter -> !runs().declaration().signature().isShared(parameter))
                .map(parameter -> dynamicTest(
                        parameter.option(),
                        () -> assertTrue(
                                runs().matters(parameter),
                                "No change of " + parameter
                                        + " changed a value of the result. If it should, add a probe that uses it.")));
    }

    /**
     * A reader of the protocol must learn every input that changes the answer, other than the seed and the effort. This can be
     * asked only of a paragraph whose sentences all know their roles, so one with any plain text gives no tests.
     */
    @TestFactory
    final Stream<DynamicTest> theParagraphStatesEachInputThatChangesTheAnswer() {
        StatedInputs stated = new StatedInputs(runs());
        if (!stated.allRolesAreKnown()) {
            return Stream.empty();
        }
        return runs().declaration().signature().parameters().stream()
                .filter(parameter ->
                        !parameter.name().equals("seed") && !effortOptions().contains(parameter.name()))
                .map(parameter ->
                        dynamicTest(parameter.option(), () -> assertEquals(List.of(), stated.omissions(parameter))));
    }

    @TestFactory
    final Stream<DynamicTest> badValuesAreRefused() {
        return runs().declaration().signature().parameters().stream()
                .filter(parameter -> !Variations.isText(parameter.type()))
                .map(parameter -> dynamicTest(parameter.option(), () -> {
                    Map<String, String> base =
                            runs().startsUsing(parameter).findFirst().orElse(Map.of());
                    for (String bad : List.of("NaN", "Infinity", "", "1,,2", "nonsense")) {
                        Outcome outcome = runs().run(ExampleRuns.with(base, parameter, bad));
                        assertEquals(ExitStatus.BAD_INPUT, outcome.status(), parameter + " " + bad);
                        assertTrue(outcome.message().contains(parameter.option()), outcome.message());
                    }
                    for (String odd : List.of("-1", "0", "1e300")) {
                        Outcome outcome = runs().run(ExampleRuns.with(base, parameter, odd));
                        assertNotEquals(
                                ExitStatus.FAULT, outcome.status(), parameter + " " + odd + ": " + outcome.message());
                    }
                }));
    }

    @Test
    final void aSeedReproducesOnAnyNumberOfThreads() {
        Stream<Map<String, String>> seeded = runs().declaration().signature().parameter("seed").stream()
                .flatMap(seed -> runs().startsUsing(seed).limit(3));
        Stream.concat(runs().starts().stream().limit(1), seeded).forEach(options -> {
            Outcome alone = runs().run(options, CalculationContext.standard().withThreads(1));
            Outcome together = runs().run(options, CalculationContext.standard().withThreads(3));
            assertEquals(ExampleRuns.findings(alone), ExampleRuns.findings(together), options.toString());
        });
    }

    @Test
    final void cancellationStopsTheCalculation() {
        int cancellable = 0;
        for (Map<String, String> options : runs().starts()) {
            AtomicBoolean asked = new AtomicBoolean();
            Outcome outcome = runs().run(options, CalculationContext.standard().alsoCancelledWhen(() -> {
                asked.set(true);
                return true;
            }));
            if (asked.get()) {
                assertEquals(ExitStatus.INTERRUPTED, outcome.status(), "It went on after cancellation: " + options);
                cancellable++;
            }
        }
        assertTrue(
                cancellable > 0 || isInstant(), "Call context.checkCancelled() in long loops, or override isInstant()");
    }

    /** The system properties samplesize.hard.count and samplesize.hard.seed give a longer or another run. */
    @TestFactory
    final Stream<DynamicTest> hardInputsEndInAnAnswerOrARefusal() {
        SplittableRandom random = new SplittableRandom(Long.getLong("samplesize.hard.seed", 1));
        return Stream.generate(() -> runs().hardInput(random, effortOptions()))
                .limit(Integer.getInteger("samplesize.hard.count", 25))
                .map(options -> dynamicTest(new Example("", options).commandLine(), () -> {
                    Outcome outcome = runs().runWithDeadline(options);
                    String command = runs().declaration().name() + " " + new Example("", options).commandLine();
                    if (outcome instanceof Outcome.Failed failed) {
                        throw new AssertionError(command + ": " + failed.message(), failed.cause());
                    }
                    assertNotEquals(ExitStatus.INTERRUPTED, outcome.status(), command + " did not end");
                }));
    }

    private ExampleRuns runs() {
        if (runs == null) {
            runs = new ExampleRuns(InstalledMethod.standalone(method()), probes());
        }
        return runs;
    }
}
