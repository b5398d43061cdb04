package org.samplesize.core.run;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Result;

/** How a calculation ended. */
@ProviderType
public sealed interface Outcome {
    /** The exit status of a command that ends in this way. */
    ExitStatus status();

    /** The headline of an answer, or else what to tell the user. */
    String message();

    /** The method gave a result. */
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

    /** The inputs were bad, for these reasons. */
    record Refused(List<Problem> problems) implements Outcome {
        /** Copies the list. */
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

    /** The inputs were valid, but no size meets the target. The message says why, and what to try. */
    record Unattainable(String message) implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.UNATTAINABLE;
        }
    }

    /** The calculation was cancelled before it had an answer. */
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

    /** The method has a fault, or was removed while it ran. The message is for the user, and the cause for a developer. */
    record Failed(String message, Throwable cause) implements Outcome {
        @Override
        public ExitStatus status() {
            return ExitStatus.FAULT;
        }
    }
}
