package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Runs a method from options as they are typed. */
final class Run {
    private Run() {}

    static Outcome outcome(SampleSizeMethod method, String options) {
        return InstalledMethod.standalone(method)
                .run(
                        Example.of("", options).options(),
                        CalculationContext.standard().withCurves(false));
    }

    static Result result(SampleSizeMethod method, String options) {
        Outcome outcome = outcome(method, options);
        assertThat(outcome).as(options).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    static Result plan(String options) {
        return result(new HierarchicalMethod(), options);
    }

    static List<String> warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).toList();
    }
}
