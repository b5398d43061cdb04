package org.samplesize.benchmark.calibration;

import java.util.random.RandomGenerator;
import org.samplesize.core.sampling.BinomialInversion;

/** Divides a number of subjects, or of matched sets, at random among their kinds. */
final class Multinomial {
    /** Takes a number of draws of one kind. The same kind may come again. */
    interface Tally {
        void add(int kind, long count);
    }

    /** Element k is the weight of kind k and of all later kinds. */
    private final double[] tails;

    Multinomial(double[] weights) {
        tails = new double[weights.length + 1];
        for (int kind = weights.length - 1; kind >= 0; kind--) {
            tails[kind] = tails[kind + 1] + weights[kind];
        }
    }

    static long binomial(long trials, double chance, RandomGenerator random) {
        return BinomialInversion.count(trials, Math.min(1, chance), random.nextDouble());
    }

    /** Few subjects are drawn one by one, and many as a count of each kind, whose cost does not grow with their number. */
    void draw(long subjects, RandomGenerator random, Tally tally) {
        if (2 * subjects < tails.length) {
            for (int subject = 0; subject < subjects; subject++) {
                tally.add(drawOne(random), 1);
            }
            return;
        }
        long left = subjects;
        for (int kind = 0; left > 0; kind++) {
            long count = binomial(left, 1 - tails[kind + 1] / tails[kind], random);
            if (count > 0) {
                tally.add(kind, count);
                left -= count;
            }
        }
    }

    int drawOne(RandomGenerator random) {
        double point = random.nextDouble() * tails[0];
        int low = 0;
        int high = tails.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (tails[middle] > point) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
