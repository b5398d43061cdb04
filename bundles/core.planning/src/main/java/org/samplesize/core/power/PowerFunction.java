package org.samplesize.core.power;

import java.util.OptionalDouble;

/** Power against the size of a study, at one effect and one ratio. */
@FunctionalInterface
public interface PowerFunction {
    /** The units are subjects in all, or matched sets. */
    double at(long units, Rejection test);

    /** The textbook's size before rounding, if the formula can be turned round. May be infinite. */
    default OptionalDouble units(double power, Rejection test) {
        return OptionalDouble.empty();
    }
}
