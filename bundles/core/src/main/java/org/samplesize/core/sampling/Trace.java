package org.samplesize.core.sampling;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The draws of one quantity from several Markov chains of equal length, after their burn-in. */
public final class Trace {
    private final List<double[]> chains;

    private Trace(List<double[]> chains) {
        this.chains = chains;
    }

    /**
     * Copies the chains.
     *
     * @throws IllegalArgumentException unless there is at least one, and all have the same length of 4 or more
     */
    public static Trace of(List<double[]> chains) {
        if (chains.isEmpty() || chains.stream().anyMatch(one -> one.length < 4 || one.length != chains.get(0).length)) {
            throw new IllegalArgumentException("Chains must have one length, of at least 4 draws");
        }
        return new Trace(chains.stream().map(double[]::clone).toList());
    }

    /** All draws, chain after chain. */
    public double[] draws() {
        return chains.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /**
     * Gelman and Rubin's potential scale reduction, with each chain split in two so that a drift shows too. It nears 1
     * as the chains mix; above about 1.01, run them longer.
     */
    public double rHat() {
        int half = chains.get(0).length / 2;
        double[] means = new double[2 * chains.size()];
        double within = 0;
        for (int i = 0; i < means.length; i++) {
            double[] chain = chains.get(i / 2);
            int start = i % 2 == 0 ? 0 : chain.length - half;
            means[i] = StatUtils.mean(chain, start, half);
            within += StatUtils.variance(chain, start, half) / means.length;
        }
        double between = StatUtils.variance(means);
        return between == 0 && within == 0 ? 1 : Math.sqrt((half - 1.0) / half + between / within);
    }
}
