package org.samplesize.method.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.samplesize.api.Example;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Runs the two methods from options as they are typed. */
enum Run {
    PLAN,
    STEER;

    Outcome outcome(String options) {
        return InstalledMethod.standalone(this == PLAN ? new PlanningMethod() : new SteeringMethod())
                .run(
                        Example.of("", options).options(),
                        CalculationContext.standard().withCurves(true));
    }

    Result result(String options) {
        Outcome outcome = outcome(options);
        assertThat(outcome).as(options).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    String refusal(String options) {
        Outcome outcome = outcome(options);
        assertThat(outcome.status()).as(options).isEqualTo(ExitStatus.BAD_INPUT);
        return outcome.message();
    }

    static String text(Result result, String key) {
        return result.value(key).orElseThrow().exact();
    }

    static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining(" "));
    }
}
