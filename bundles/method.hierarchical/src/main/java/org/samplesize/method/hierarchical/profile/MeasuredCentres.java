package org.samplesize.method.hierarchical.profile;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.samplesize.api.Context;
import org.samplesize.api.result.Side;
import org.samplesize.core.counts.Threshold;
import org.samplesize.core.design.Normal;

/** Centres whose true means are normal around 0, with a measurement that is normal within each. */
public record MeasuredCentres(double withinSd, double betweenSd) implements Centres {
    /** The false flags are integrated out to this many standard deviations. */
    private static final double REACH = 9;

    private static final int PANELS = 1000;

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double priorWeight() {
        return Math.pow(withinSd / betweenSd, 2);
    }

    @Override
    public double shareBeyond(double value, Side side) {
        return above(side.sign() * value / betweenSd);
    }

    @Override
    public double averageLength(long patients, double level) {
        return 2 * Normal.central(level) * posteriorSd(patients);
    }

    @Override
    public double power(long patients, Flagging flagging, Flagging.Kind rule) {
        return patients == 0
                ? 0
                : above((limit(patients, flagging, rule) - flagging.side().sign() * flagging.poor()) / error(patients));
    }

    @Override
    public Flags flags(long patients, Flagging flagging, Flagging.Kind rule) {
        if (patients == 0) {
            return Flags.NONE;
        }
        int sign = flagging.side().sign();
        double limit = limit(patients, flagging, rule);
        double benchmark = sign * flagging.benchmark();
        return new Flags(
                OptionalDouble.of(sign * limit),
                power(patients, flagging, rule),
                above((limit - benchmark) / error(patients)),
                above(limit / Math.hypot(betweenSd, error(patients))),
                falseFlags(patients, limit, benchmark));
    }

    @Override
    public Optional<Caseload> caseload(double power, Flagging flagging, Flagging.Kind rule, Context context) {
        long patients =
                Threshold.first(1, MOST_PATIENTS, tried -> power(tried, flagging, rule) >= power - Flagging.TIE);
        return patients > MOST_PATIENTS ? Optional.empty() : Optional.of(new Caseload(patients, OptionalLong.empty()));
    }

    /** The mildest mean that is flagged, on a scale that is turned round if need be so that high values are poor. */
    private double limit(long patients, Flagging flagging, Flagging.Kind rule) {
        double benchmark = flagging.side().sign() * flagging.benchmark();
        if (rule == Flagging.Kind.FUNNEL) {
            return benchmark - Normal.quantile(flagging.tail()) * error(patients);
        }
        return (benchmark + Normal.quantile(flagging.certainty()) * posteriorSd(patients)) / reliability(patients);
    }

    /**
     * The share of all centres that are flagged although they are no worse than the benchmark. It is the integral, over the
     * observed means that are flagged, of their density times the posterior chance of that, by Simpson's rule.
     */
    private double falseFlags(long patients, double limit, double benchmark) {
        double spread = Math.hypot(betweenSd, error(patients));
        double from = Math.max(limit, -REACH * spread);
        double to = Math.min(REACH * spread, (benchmark + REACH * posteriorSd(patients)) / reliability(patients));
        double step = Math.max(0, to - from) / (2 * PANELS);
        double sum = 0;
        for (int i = 0; i <= 2 * PANELS; i++) {
            double mean = from + i * step;
            double weight = i == 0 || i == 2 * PANELS ? 1 : 2 + 2 * (i % 2);
            sum += weight
                    * Math.exp(-Math.pow(mean / spread, 2) / 2)
                    * above((reliability(patients) * mean - benchmark) / posteriorSd(patients));
        }
        return sum * step / 3 / (spread * Math.sqrt(2 * Math.PI));
    }

    private double error(long patients) {
        return withinSd / Math.sqrt((double) patients);
    }

    private double posteriorSd(long patients) {
        return betweenSd / Math.sqrt(1 + patients / priorWeight());
    }

    private static double above(double z) {
        return Normal.above(Math.max(-40, Math.min(40, z)));
    }
}
