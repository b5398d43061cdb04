package org.samplesize.api.input;

import org.samplesize.api.result.Value;

/**
 * One parameter's value in a calculation.
 *
 * @param given whether the user gave it; if not, it is the default
 */
public record Input<T>(Parameter<T> parameter, T value, boolean given) {
    /** The value as a user would type it. */
    public String text() {
        return parameter.type().format(value);
    }

    /** The value for machine-readable output. */
    public Value data() {
        return parameter.type().toValue(value);
    }
}
