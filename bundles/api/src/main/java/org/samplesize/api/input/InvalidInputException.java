package org.samplesize.api.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input. The user sees the problems and no stack trace. */
public final class InvalidInputException extends RuntimeException {
    private final List<Problem> problems;

    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** The message names the option, what is wrong and what would work. */
    public InvalidInputException(Parameter<?> blamed, String message) {
        this(List.of(new Problem(blamed.name(), message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
