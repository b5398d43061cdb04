package org.samplesize.api.result;

import java.util.Map;

/**
 * Another method that takes up a result, such as a plan that uses a prior.
 *
 * @param label what the step does: "Find a size with this prior"
 * @param method the other method's name
 * @param options the options that the result supplies to it, as they are typed
 */
public record NextStep(String label, String method, Map<String, String> options) {
    /** Copies the options. */
    public NextStep {
        options = Map.copyOf(options);
    }
}
