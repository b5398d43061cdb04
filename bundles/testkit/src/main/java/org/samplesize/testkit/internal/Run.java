package org.samplesize.testkit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;

/** Runs a method from options as a user types them: {@code Run.of(new MatchedMethod()).result("--exposure 0.3 ...")}. */
public final class Run {
    private final List<InstalledMethod> methods;
    private final CalculationContext context;

    private Run(List<InstalledMethod> methods, CalculationContext context) {
        this.methods = methods;
        this.context = context;
    }

    /** A command that starts with an option goes to the first method. Any other starts with its method's name. */
    public static Run of(SampleSizeMethod... methods) {
        return new Run(Stream.of(methods).map(InstalledMethod::standalone).toList(), CalculationContext.standard());
    }

    public Run withCurves() {
        return new Run(methods, context.withCurves(true));
    }

    public Outcome outcome(String command) {
        return method(command).run(options(command).options(), context);
    }

    /** Fails the test unless the command is answered. */
    public Result result(String command) {
        Outcome outcome = outcome(command);
        return assertInstanceOf(Outcome.Answered.class, outcome, () -> command + ": " + outcome.message())
                .result();
    }

    public double number(String key, String command) {
        return result(command).number(key);
    }

    /** The command's warnings, as one text. */
    public String warnings(String command) {
        return String.join(" ", warnings(result(command)));
    }

    /** The message of a refusal. Fails the test unless the command is refused as bad input. */
    public String refusal(String command) {
        Outcome outcome = outcome(command);
        assertEquals(ExitStatus.BAD_INPUT, outcome.status(), command);
        return outcome.message();
    }

    /** Fails the test unless the command is refused with a message that has each of these phrases. */
    public void assertRefused(String command, String... phrases) {
        Outcome outcome = outcome(command);
        assertInstanceOf(Outcome.Refused.class, outcome, command);
        for (String phrase : phrases) {
            assertTrue(outcome.message().contains(phrase), "No '" + phrase + "' in: " + outcome.message());
        }
    }

    public Inputs inputs(String command) {
        return method(command).read(options(command).options(), DataFiles.inCurrentFolder());
    }

    public Calculation calculation(String command) {
        return Calculation.of(method(command), options(command));
    }

    /** Fails the test unless the outcome is an answer. */
    public static Result answer(Outcome outcome) {
        return assertInstanceOf(Outcome.Answered.class, outcome, outcome::message)
                .result();
    }

    public static List<String> warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).toList();
    }

    /** The notes and warnings, each on a line. */
    public static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    /** A value as it would be typed. */
    public static String text(Result result, String key) {
        return result.value(key).orElseThrow().exact();
    }

    private InstalledMethod method(String command) {
        if (command.stripLeading().startsWith("--")) {
            return methods.get(0);
        }
        return methods.stream()
                .filter(method -> command.startsWith(method.name() + " "))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No method for: " + command));
    }

    private static Example options(String command) {
        return Example.of("", command.substring(command.indexOf("--")));
    }
}
