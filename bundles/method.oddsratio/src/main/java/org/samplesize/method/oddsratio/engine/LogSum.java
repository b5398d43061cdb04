package org.samplesize.method.oddsratio.engine;

/** Sums of numbers held as logarithms. */
public final class LogSum {
    private LogSum() {}

    /** log(sum of exp(logs)). */
    public static double of(double[] logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return Double.isInfinite(largest) ? largest : largest + Math.log(sum);
    }
}
