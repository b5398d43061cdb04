package org.samplesize.api.result;

/** A side of the value that a study sets out to rule out, such as an odds ratio of 1. */
public enum Side {
    /** The effect is larger than the value to rule out. */
    ABOVE,
    /** The effect is smaller than the value to rule out. */
    BELOW;

    /** The side of a signed distance from that value. A distance of 0 counts as above. */
    public static Side of(double distance) {
        return distance < 0 ? BELOW : ABOVE;
    }

    /** 1 for above, and -1 for below. */
    public int sign() {
        return this == ABOVE ? 1 : -1;
    }
}
