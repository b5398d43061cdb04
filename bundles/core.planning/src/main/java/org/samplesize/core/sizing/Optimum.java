package org.samplesize.core.sizing;

/** How sure it is that a ratio chosen for its cost gives the cheapest study. */
public enum Optimum {
    /** No design that meets the target is cheaper. */
    PROVEN,
    /** The ratio was chosen by an approximation, or among lasting designs only, so a slightly cheaper design may exist. */
    NEAR
}
