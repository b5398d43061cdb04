package org.samplesize.core.frontend;

import java.io.PrintStream;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;

/** Where a command writes its results and its messages, and the context for its calculations. */
public record Console(PrintStream out, PrintStream err, CalculationContext context) {
    /** Tells the user how a calculation went wrong. */
    public ExitStatus complain(Outcome outcome) {
        complain(outcome.message());
        if (outcome instanceof Outcome.Failed failed) {
            trace(failed.cause());
        }
        return outcome.status();
    }

    public void complain(String message) {
        err.print(Wrapping.wrap(message, "", ""));
    }

    /** Stack traces are for developers, who ask for them with the variable SAMPLESIZE_DEBUG. */
    public void trace(Throwable fault) {
        if (System.getenv("SAMPLESIZE_DEBUG") != null) {
            fault.printStackTrace(err);
        }
    }
}
