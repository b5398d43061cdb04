package org.samplesize.method.hierarchical.profile;

import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.special.Beta;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Shapes;

/** Centres whose true rates are Beta(a, b), with a binomial number of events in each. */
public final class BinaryCentres extends CountedCentres {
    private final double a;
    private final double b;

    public BinaryCentres(Shapes shapes) {
        a = shapes.a();
        b = shapes.b();
    }

    @Override
    public double mean() {
        return a / (a + b);
    }

    @Override
    public double priorWeight() {
        return a + b;
    }

    @Override
    long mostEvents(long patients, Flagging flagging) {
        return patients;
    }

    @Override
    double chanceOfAtLeast(long events, long patients, double rate) {
        return Beta.regularizedBeta(rate, (double) events, patients - events + 1.0);
    }

    @Override
    double posteriorBelow(double rate, long events, long patients) {
        return Beta.regularizedBeta(rate, a + events, b + (patients - events));
    }

    @Override
    LongToDoubleFunction posteriorLengths(long patients, double level) {
        double z = Normal.central(level);
        double sum = a + b + patients;
        return events -> {
            double first = a + events;
            double second = b + (patients - events);
            if (Math.min(first, second) <= NEARLY_NORMAL) {
                return BetaPosterior.of(first, second)
                        .interval(level, IntervalKind.EQUAL_TAILED)
                        .length();
            }
            double lean = (first - second) * (first - second) * (sum + 1) / (first * second * (sum + 2));
            return lengthFromMoments(
                    first * second / (sum * sum * (sum + 1)), 4 * lean / (sum + 2), 6 * (lean - 1) / (sum + 3), z);
        };
    }

    @Override
    double meanEvents(long patients) {
        return patients * mean();
    }

    @Override
    double logShareWith(long events, long patients) {
        return new BetaBinomial(patients, a, b).logProbability((double) events);
    }

    @Override
    double rise(long events, long patients) {
        return events == patients ? 0 : new BetaBinomial(patients, a, b).stepRatio((double) events);
    }
}
