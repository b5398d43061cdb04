package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Runs the two methods from options as they are typed. */
final class Run {
    private Run() {}

    static Outcome outcome(SampleSizeMethod method, String options) {
        return InstalledMethod.standalone(method).run(Example.of("", options).options(), CalculationContext.standard());
    }

    static Result answer(Outcome outcome) {
        assertThat(outcome).as(outcome.message()).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }
}
