package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;

import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Runs {@code odds-ratio} from options as they are typed. */
final class Run {
    private static final InstalledMethod METHOD = InstalledMethod.standalone(new OddsRatioMethod());

    private Run() {}

    static Outcome outcome(String options) {
        return METHOD.run(Example.of("", options).options(), CalculationContext.standard());
    }

    static Result result(String options) {
        Outcome outcome = outcome(options);
        assertThat(outcome).as(options).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    static double achieved(String options) {
        return result(options).number("achieved");
    }

    static Request request(String options) {
        return Request.from(METHOD.read(Example.of("", options).options(), DataFiles.inCurrentFolder()));
    }
}
