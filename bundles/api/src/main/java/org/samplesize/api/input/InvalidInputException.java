package org.samplesize.api.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input. The user sees the problems and no stack trace. */
public final class InvalidInputException extends RuntimeException {
    private final List<Problem> problems;

    /** Reports several problems at once. The exception's message has one on each line. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /**
     * Reports one problem, which a form shows at the blamed option. The message names the option, what is wrong and what
     * would work.
     */
    public InvalidInputException(Parameter<?> blamed, String message) {
        this(List.of(new Problem(blamed.name(), message)));
    }

    /** The problems in the order found. */
    public List<Problem> problems() {
        return problems;
    }
}
