package org.samplesize.core.run;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Result;

/** How a calculation ended. */
@ProviderType
public sealed interface Outcome {
    ExitStatus status();

    /** The headline of an answer, or else what to tell the user. */
    String message();

    record Answered(Result result) implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.DONE;
        }

        @Override
        public String message() {
            return result.headline();
        }
    }

    record Refused(List<Problem> problems) implements Outcome {
        public Refused {
            problems = List.copyOf(problems);
        }

        @Override
        public ExitStatus status() {
            return ExitStatus.BAD_INPUT;
        }

        @Override
        public String message() {
            return problems.stream().map(Problem::message).collect(Collectors.joining("\n"));
        }
    }

    record Unattainable(String message) implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.UNATTAINABLE;
        }
    }

    record Cancelled() implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.INTERRUPTED;
        }

        @Override
        public String message() {
            return "Cancelled.";
        }
    }

    record Failed(String message, Throwable cause) implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.FAULT;
        }
    }
}
