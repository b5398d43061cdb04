package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Runs a command as it is typed. */
final class Run {
    private static final Map<String, SampleSizeMethod> METHODS = Map.of(
            "unmatched",
            new UnmatchedMethod(),
            "logistic",
            new LogisticMethod(),
            "interaction",
            new InteractionMethod());

    private Run() {}

    static Outcome outcome(String command) {
        String[] nameAndOptions = command.split(" ", 2);
        return InstalledMethod.standalone(Objects.requireNonNull(METHODS.get(nameAndOptions[0])))
                .run(
                        Example.of("", nameAndOptions[1]).options(),
                        CalculationContext.standard().withCurves(true));
    }

    static Result result(String command) {
        Outcome outcome = outcome(command);
        assertThat(outcome).as(command).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    static double number(String key, String command) {
        return result(command).number(key);
    }

    static String warnings(String command) {
        return result(command).notes().stream()
                .filter(Note::warning)
                .map(Note::text)
                .collect(Collectors.joining(" "));
    }
}
