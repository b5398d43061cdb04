package org.samplesize.method.oddsratio.engine;

/** How many tables to sample, and from which seed. */
public record TableDraws(int tables, long seed) {
    int tablesIn(int batch) {
        return (tables + TableSample.BATCHES - 1 - batch) / TableSample.BATCHES;
    }

    /** A seed for another use, which no user's seed can equal. */
    public long derivedSeed(int use) {
        return seed + use * 10_000_000_000_000_000L;
    }
}
