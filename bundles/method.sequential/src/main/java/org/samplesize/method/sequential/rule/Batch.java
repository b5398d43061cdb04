package org.samplesize.method.sequential.rule;

/** Subjects to recruit before the next look at the data. */
public record Batch(long cases, long controls) {
    public static final Batch NONE = new Batch(0, 0);

    public long total() {
        return cases + controls;
    }
}
