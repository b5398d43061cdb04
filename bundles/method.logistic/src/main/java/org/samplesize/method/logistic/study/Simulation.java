package org.samplesize.method.logistic.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.tilt.Tilt;
import org.samplesize.core.tilt.Tilts;

/** Simulated studies of one effect and size, each put to the study's real test. */
public final class Simulation {
    private final Analysis analysis;
    private final Expected data;
    private final StudySize size;
    private final int noise;
    /** The strata that are drawn. Where there are several, one without cases or without controls adds nothing and is left out. */
    private final List<Tilts.Stratum> strata = new ArrayList<>();

    private final boolean hasOneNormalVariable;

    /** The data are those that the studies are drawn from, as they will be recorded. */
    Simulation(Study study, Expected data, StudySize size) {
        this.data = data;
        this.size = size;
        analysis = study.analysis();
        noise = study.population().noise();
        List<StudySize> sizes = study.sampling().sizes(size);
        for (int i = 0; i < sizes.size(); i++) {
            if (sizes.size() == 1 || (sizes.get(i).cases() > 0 && sizes.get(i).controls() > 0)) {
                strata.add(new Tilts.Stratum(data.strata().get(i), sizes.get(i)));
            }
        }
        hasOneNormalVariable = study.sampling().isCohort()
                && study.population().exposure().kind() == Exposure.Kind.NORMAL
                && data.rows().columns().size() == 1;
    }

    /** Draws the counts of each stratum. The same random numbers give the very study that {@link #trial} tests. */
    public Function<UniformRandomProvider, List<Rows>> studies() {
        List<Sampler> samplers = samplers();
        return random -> draw(samplers, random);
    }

    Trial trial(Rejection test) {
        List<Sampler> samplers = samplers();
        Analysis.Decision decision = decision(samplers, test);
        return new Trial(work(samplers, decision), random -> decision.rejects().test(draw(samplers, random)));
    }

    /** For a level too small to count. A study of cases alone has no controls to tilt its cases against. */
    TiltedTrial tiltedTrial(Rejection test) {
        if (!analysis.canBeTilted() || data.rows().controlTotal() == 0 || strata.isEmpty()) {
            return TiltedTrial.NONE;
        }
        List<Sampler.OfPatterns> untilted = patternSamplers();
        Analysis.Decision decision = decision(untilted, test);
        List<Tilts.Stratum> terms = strata.stream()
                .map(stratum -> new Tilts.Stratum(analysis.terms().of(stratum.shares()), stratum.size()))
                .toList();
        return Tilts.trial(
                terms, analysis.terms().df(), test.alpha(), work(untilted, decision), tilt -> tilted(tilt, decision));
    }

    private Tilts.TiltSampler tilted(List<Tilt> tilt, Analysis.Decision decision) {
        List<Sampler.OfPatterns> samplers = new ArrayList<>();
        for (int i = 0; i < strata.size(); i++) {
            Tilts.Stratum stratum = strata.get(i);
            samplers.add(
                    sampler(tilt.get(i).shares().withColumns(stratum.shares().columns()), stratum.size()));
        }
        return random -> {
            List<PatternSampler.Drawn> study = new ArrayList<>(samplers.size());
            List<Rows> counts = new ArrayList<>(samplers.size());
            for (Sampler.OfPatterns sampler : samplers) {
                study.add(sampler.drawWithPatterns(random));
                counts.add(study.get(study.size() - 1).rows);
            }
            return decision.rejects().test(counts) ? Optional.of(other -> logRatio(study, other)) : Optional.empty();
        };
    }

    private List<Sampler> samplers() {
        return hasOneNormalVariable
                ? List.of(new NormalSampler(data.rows(), size.total()))
                : List.copyOf(patternSamplers());
    }

    private List<Sampler.OfPatterns> patternSamplers() {
        return strata.stream()
                .map(stratum -> sampler(stratum.shares(), stratum.size()))
                .toList();
    }

    /**
     * The sampler for one stratum. For a matched study it must keep the sets apart, so it gives a row to each subject or to
     * each member of a kind of set, and never merges the subjects of one pattern.
     */
    private Sampler.OfPatterns sampler(Rows shares, StudySize ofStratum) {
        if (data.design() != Design.MATCHED) {
            return new PatternSampler(shares, ofStratum, noise, PatternSampler.Arrangement.BY_PATTERN);
        } else if (noise == 0 && KindsOfSetSampler.suits(shares, ofStratum)) {
            return new KindsOfSetSampler(shares, ofStratum);
        }
        return new PatternSampler(shares, ofStratum, noise, PatternSampler.Arrangement.BY_SUBJECT);
    }

    private Analysis.Decision decision(List<? extends Sampler> samplers, Rejection test) {
        return analysis.decision(
                data,
                new Analysis.Draws(
                        size,
                        noise,
                        samplers.stream().mapToDouble(Sampler::rows).sum()),
                test);
    }

    private static double work(List<? extends Sampler> samplers, Analysis.Decision decision) {
        return Math.max(
                1,
                decision.work() + samplers.stream().mapToDouble(Sampler::work).sum());
    }

    private static List<Rows> draw(List<Sampler> samplers, UniformRandomProvider random) {
        List<Rows> study = new ArrayList<>(samplers.size());
        for (int i = 0; i < samplers.size(); i++) {
            study.add(samplers.get(i).draw(random));
        }
        return study;
    }

    private static double logRatio(List<PatternSampler.Drawn> study, List<Tilt> tilt) {
        double sum = 0;
        for (int i = 0; i < study.size(); i++) {
            sum += study.get(i).logRatio(tilt.get(i));
        }
        return sum;
    }
}
