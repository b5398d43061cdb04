package org.samplesize.method.oddsratio.engine;

/** How many tables to sample, and from which seed. */
public record TableDraws(int tables, long seed) {
    int tablesIn(int batch) {
        return (tables + TableSample.BATCHES - 1 - batch) / TableSample.BATCHES;
    }

    /** The seed of another random stream, numbered from 1. It is too large to equal any seed that a user can give. */
    public long derivedSeed(int use) {
        return seed + use * 10_000_000_000_000_000L;
    }
}
