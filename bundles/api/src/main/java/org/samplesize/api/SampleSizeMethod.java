package org.samplesize.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;

/**
 * One calculation, registered as an OSGi service. Its command, help, completion and validation all derive from its
 * declaration.
 *
 * <p>A method does no I/O, keeps no state between calls, and may be called from several threads at once.
 */
@ConsumerType
public interface SampleSizeMethod {
    /** An optional service property with the method's name. With it, other commands need not create the method. */
    String NAME = "samplesize.method";

    /** The method's name, inputs and help. Every call must return the same declaration. */
    Declaration declaration();

    /**
     * Answers for inputs that have passed the declaration's bounds and rules.
     *
     * @throws UnattainableException if no size can meet the target
     * @throws org.samplesize.api.input.InvalidInputException for bad input that only the calculation can discover
     * @throws java.util.concurrent.CancellationException from {@link Context#checkCancelled()}
     */
    Result calculate(Inputs inputs, Context context);
}
