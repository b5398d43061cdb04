package org.samplesize.api.input;

import java.util.List;

/** Options that a library gives to many methods, with the rules between them. See {@link Signature#withShared}. */
public record SharedOptions(List<Parameter<?>> parameters, List<Rule> rules) {
    /** Copies both lists. */
    public SharedOptions {
        parameters = List.copyOf(parameters);
        rules = List.copyOf(rules);
    }
}
