package org.example.proportion;

import static org.samplesize.core.posterior.IntervalKind.HPD;

import org.samplesize.api.Context;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.BetaPosterior;

/** Exact sums over the events that n subjects may give under a Beta(a, b) prior. */
record Precision(double a, double b, double length, double level) {
    double achieved(Criterion criterion, long n, Context context) {
        BetaBinomial predictive = new BetaBinomial(n, a, b);
        double result = 0;
        for (long events = 0; events <= n; events++) {
            context.progress("Summing over " + n + " subjects", events / (n + 1.0));
            BetaPosterior posterior = BetaPosterior.of(a + events, b + n - events);
            double value = criterion == Criterion.ACC
                    ? posterior.coverage(length, HPD)
                    : posterior.interval(level, HPD).length();
            result = criterion == Criterion.WOC
                    ? Math.max(result, value)
                    : result + predictive.probability(events) * value;
        }
        return result;
    }

    /** 1 or more if n subjects meet the target. The square makes it nearly linear in n, which speeds the search. */
    double attainment(Criterion criterion, long n, Context context) {
        double achieved = achieved(criterion, n, context);
        return Math.pow(criterion == Criterion.ACC ? achieved / level : length / achieved, 2);
    }
}
