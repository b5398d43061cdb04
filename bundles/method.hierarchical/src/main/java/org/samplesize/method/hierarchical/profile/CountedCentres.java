package org.samplesize.method.hierarchical.profile;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import org.samplesize.api.Context;
import org.samplesize.api.result.Side;
import org.samplesize.core.counts.Threshold;

/** Centres whose result is a whole number of events. Every figure is a sum over those counts. */
abstract class CountedCentres implements Centres {
    /** A posterior whose shapes all exceed this gets its interval from its moments, to about five digits. */
    static final double NEARLY_NORMAL = 100;

    private static final double NEGLIGIBLE = 1e-18;

    /** The walk over sizes skips ahead by at most this share of the size. */
    private static final int STEPS_PER_SIZE = 64;

    /** The largest count of events that need be considered. No rule starts to flag beyond it. */
    abstract long mostEvents(long patients, Flagging flagging);

    /** The chance of so many events or more, in a centre with this true value. The events are from 1 to {@link #mostEvents}. */
    abstract double chanceOfAtLeast(long events, long patients, double value);

    /** The posterior chance that the centre's true value is below this one. */
    abstract double posteriorBelow(double value, long events, long patients);

    /** For each count of events, the length of the posterior interval at this level. */
    abstract LongToDoubleFunction posteriorLengths(long patients, double level);

    /** The events that are expected over all centres. */
    abstract double meanEvents(long patients);

    /** The logarithm of P(y), the share of all centres that have y events. */
    abstract double logShareWith(long events, long patients);

    /** P(y + 1) / P(y), which is 0 at the most events that are possible. */
    abstract double rise(long events, long patients);

    /**
     * The length between the quantiles at -z and z, by Cornish and Fisher's expansion, in which the terms odd in the skewness
     * cancel.
     */
    static double lengthFromMoments(double variance, double squaredSkewness, double excessKurtosis, double z) {
        return 2
                * Math.sqrt(variance)
                * z
                * (1 + excessKurtosis * (z * z - 3) / 24 - squaredSkewness * (2 * z * z - 5) / 36);
    }

    @Override
    public double shareBeyond(double value, Side side) {
        return posteriorBeyond(value, side, 0, 0);
    }

    @Override
    public double averageLength(long patients, double level) {
        return meanOverCentres(patients, posteriorLengths(patients, level));
    }

    @Override
    public double power(long patients, Flagging flagging, Flagging.Kind rule) {
        return patients == 0 ? 0 : chanceFrom(limit(patients, flagging, rule), patients, flagging.poor(), flagging);
    }

    @Override
    public Flags flags(long patients, Flagging flagging, Flagging.Kind rule) {
        if (patients == 0) {
            return Flags.NONE;
        }
        long limit = limit(patients, flagging, rule);
        if (limit < 0 || limit > mostEvents(patients, flagging)) {
            return Flags.NONE;
        }
        Side side = flagging.side();
        LongToDoubleFunction chanceOfFalse =
                events -> 1 - posteriorBeyond(flagging.benchmark(), side, events, patients);
        // Further out than this, a flag is as good as certain to be true, and the posterior need not be computed.
        long reach = Threshold.first(
                0,
                side == Side.ABOVE ? mostEvents(patients, flagging) - limit : limit,
                steps -> chanceOfFalse.applyAsDouble(limit + side.sign() * steps) < 1e-15);
        LongUnaryOperator pastLimit = events -> side.sign() * (events - limit);
        return new Flags(
                OptionalDouble.of((double) limit),
                chanceFrom(limit, patients, flagging.poor(), flagging),
                chanceFrom(limit, patients, flagging.benchmark(), flagging),
                Math.min(1, meanOverCentres(patients, events -> pastLimit.applyAsLong(events) >= 0 ? 1 : 0)),
                meanOverCentres(
                        patients,
                        events -> pastLimit.applyAsLong(events) >= 0 && pastLimit.applyAsLong(events) < reach
                                ? chanceOfFalse.applyAsDouble(events)
                                : 0));
    }

    /**
     * The power rises and falls with the size, since the {@link #limit} is a whole count, and one such tooth can span
     * hundreds of sizes. So each size is tried in turn. The limit never falls as the size grows, and is carried along. The
     * walk stops at the first size that would have the power even with a limit one count stricter.
     */
    @Override
    public Optional<Caseload> caseload(double power, Flagging flagging, Flagging.Kind rule, Context context) {
        int sign = flagging.side().sign();
        double wanted = power - Flagging.TIE;
        if (chanceFrom(limit(mostPatients(), flagging, rule) + sign, mostPatients(), flagging.poor(), flagging)
                < wanted) {
            return Optional.empty();
        }
        long lastFailing = hopelessUpTo(wanted, flagging, rule);
        OptionalLong firstMeeting = OptionalLong.empty();
        long limit = limit(lastFailing + 1, flagging, rule);
        for (long patients = lastFailing + 1; ; patients++) {
            context.checkCancelled();
            while (isBelowLimit(sign > 0 ? limit : limit + 1, patients, flagging, rule)) {
                limit++;
            }
            if (chanceFrom(limit, patients, flagging.poor(), flagging) < wanted) {
                lastFailing = patients;
            } else if (chanceFrom(limit + sign, patients, flagging.poor(), flagging) >= wanted) {
                return Optional.of(new Caseload(
                        lastFailing + 1,
                        firstMeeting.orElse(patients) <= lastFailing ? firstMeeting : OptionalLong.empty()));
            } else if (firstMeeting.isEmpty()) {
                firstMeeting = OptionalLong.of(patients);
            }
        }
    }

    /**
     * A size up to which no size has the wanted power, or 0. Loosening the limit by two counts gives a power that lies above
     * the tops of the true power's teeth nearby. So where even that looser power falls short at both ends of a short step,
     * the sizes within the step can be skipped.
     */
    private long hopelessUpTo(double wanted, Flagging flagging, Flagging.Kind rule) {
        int sign = flagging.side().sign();
        LongPredicate isHopeless = patients ->
                chanceFrom(limit(patients, flagging, rule) - 2L * sign, patients, flagging.poor(), flagging) < wanted;
        long size = 0;
        while (size < mostPatients() - 1) {
            long next = Math.min(mostPatients() - 1, size + 1 + size / STEPS_PER_SIZE);
            if (isHopeless.test(next) || (next == size + 1 && power(next, flagging, rule) < wanted)) {
                size = next;
            } else {
                break;
            }
        }
        return size;
    }

    /** The mildest count that is flagged. If none is, it lies one step outside the possible counts. */
    private long limit(long patients, Flagging flagging, Flagging.Kind rule) {
        long first = Threshold.first(
                0, mostEvents(patients, flagging), events -> !isBelowLimit(events, patients, flagging, rule));
        return flagging.side() == Side.ABOVE ? first : first - 1;
    }

    /**
     * The rule divides the counts into low and high, and this says whether a count is low. If high values are poor, the low
     * counts are those that are not flagged. If low values are poor, they are those that are.
     */
    private boolean isBelowLimit(long events, long patients, Flagging flagging, Flagging.Kind rule) {
        if (events > mostEvents(patients, flagging)) {
            return false;
        }
        boolean isFlagged = rule == Flagging.Kind.FUNNEL
                ? chanceFrom(events, patients, flagging.benchmark(), flagging) <= flagging.tail() + Flagging.TIE
                : posteriorBeyond(flagging.benchmark(), flagging.side(), events, patients)
                        >= flagging.certainty() - Flagging.TIE;
        return isFlagged == (flagging.side() == Side.BELOW);
    }

    /** The chance of this count or a poorer one, in a centre with this true value. */
    private double chanceFrom(long events, long patients, double value, Flagging flagging) {
        boolean highIsPoor = flagging.side() == Side.ABOVE;
        long least = highIsPoor ? events : events + 1;
        double atLeast = least <= 0 ? 1 : 0;
        if (least > 0 && least <= mostEvents(patients, flagging)) {
            atLeast = chanceOfAtLeast(least, patients, value);
        }
        return highIsPoor ? atLeast : 1 - atLeast;
    }

    private double posteriorBeyond(double value, Side side, long events, long patients) {
        double below = posteriorBelow(value, events, patients);
        return side == Side.ABOVE ? 1 - below : below;
    }

    /** The mean of a function of the events over all centres, summed outwards from the mean count. */
    private double meanOverCentres(long patients, LongToDoubleFunction function) {
        long middle = (long) meanEvents(patients);
        double atMiddle = Math.exp(logShareWith(middle, patients));
        double sum = 0;
        double share = atMiddle;
        for (long events = middle; share >= NEGLIGIBLE; share *= rise(events++, patients)) {
            sum += share * function.applyAsDouble(events);
        }
        share = atMiddle;
        for (long events = middle - 1; events >= 0 && share >= NEGLIGIBLE; events--) {
            share /= rise(events, patients);
            sum += share * function.applyAsDouble(events);
        }
        return sum;
    }
}
