package org.samplesize.method.cohort;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Binomials;

/**
 * Simulates a study and its log-rank test. Exponential times have no memory, so the study is drawn from one event to the next
 * with only the numbers at risk. Nothing is sorted, and the cost goes with the events and not with the subjects.
 */
final class LogRankStudy {
    private static final double WORK_PER_EVENT = 20;

    /** An event after the follow-up costs more, since the subjects censored before it must be drawn too. */
    private static final double WORK_PER_LATE_EVENT = 100;

    private LogRankStudy() {}

    static Trial trial(EventTimes times, StudySize size, Rejection test) {
        double early = new EventTimes(times.exposedHazard(), times.unexposedHazard(), 0, times.followUp()).events(size);
        double work = WORK_PER_EVENT * (early + 5) + WORK_PER_LATE_EVENT * (times.events(size) - early);
        return new Trial(work, random -> test.rejects(z(times, size, random)));
    }

    /** The statistic of one study, which is positive if the exposed have more than their share of the events. */
    private static double z(EventTimes times, StudySize size, UniformRandomProvider random) {
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        long exposed = size.first();
        long unexposed = size.second();
        double watched = 1;
        double time = 0;
        double score = 0;
        double variance = 0;
        while (exposed > 0 && unexposed > 0) {
            double exposedRate = exposed * times.exposedHazard();
            double rate = exposedRate + unexposed * times.unexposedHazard();
            time += exponential.sample() / rate;
            if (time >= times.end()) {
                break;
            }
            // Draw the group of the next event as if nobody had been censored since the last one. Then censor: each
            // subject, this one too, is still watched with the chance `kept`.
            int isExposed = random.nextDouble() * rate < exposedRate ? 1 : 0;
            exposed -= isExposed;
            unexposed -= 1 - isExposed;
            double kept = times.chanceOfWatching(time) / watched;
            if (kept < 1) {
                watched *= kept;
                exposed = Binomials.draw(exposed, kept, random);
                unexposed = Binomials.draw(unexposed, kept, random);
            }
            if (kept >= 1 || random.nextDouble() < kept) {
                double share = (exposed + isExposed) / (exposed + unexposed + 1.0);
                score += isExposed - share;
                variance += share * (1 - share);
            }
        }
        return variance > 0 ? score / Math.sqrt(variance) : 0;
    }
}
