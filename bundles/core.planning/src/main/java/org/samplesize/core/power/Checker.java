package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.SimulatedPower;

/** Applies the real test to a solved study, at each effect that the result speaks of and at none. */
record Checker(PowerAnalysis analysis, Question question, Powers powers) {
    /**
     * Where the formula finds no detectable effect, the real test is tried at these shares of the distance from no effect to the
     * largest one. For an odds ratio that is the log distance to a million, which gives about 2, 4, 8, 30 and 250.
     */
    private static final List<Double> SHARES_OF_THE_RANGE = List.of(0.05, 0.1, 0.15, 0.25, 0.4);

    /** Throws an {@link InvalidInputException} if {@code --simulate} asks for too much work. */
    Check check(Solution study) {
        StudySize size = study.size();
        Optional<RealPower> simulated = question.simulations().map(runs -> simulate(study, runs));
        List<Check.Claim> claims = new ArrayList<>();
        claims.add(claim(study.effect(), study.power(), ownPower(study, simulated), size));
        for (double effect :
                study.claimedEffects().subList(1, study.claimedEffects().size())) {
            double stated = powers.stated(effect, size);
            claims.add(claim(effect, stated, realPower(effect, stated, size), size));
        }
        double none = analysis.effect().none();
        Optional<BiasEffect> bias = analysis.bias()
                .map(fault -> new BiasEffect(
                        fault,
                        powers.formula().withoutEffect(study.effect(), size),
                        question.alpha(),
                        fault.loss(analysis.effect(), study.effect(), size.ratio()),
                        analysis.effect()));
        if (question.skip().isPresent()) {
            return new Check(
                    claims,
                    claim(none, question.alpha(), Optional.empty(), size),
                    Optional.empty(),
                    List.of(),
                    simulated,
                    bias);
        }
        return new Check(
                claims,
                claim(none, question.alpha(), powers.real().level(study.effect(), size), size),
                powers.expected().flatMap(average -> average.real(size, powers.real())),
                study.detectable().map(found -> overlooked(found, size)).orElse(List.of()),
                simulated,
                bias);
    }

    private Check.Claim claim(double effect, double stated, Optional<RealPower> real, StudySize size) {
        boolean needsCell = real.isEmpty()
                && !powers.isSummed()
                && !question.skip().equals(Optional.of(Question.Skip.QUICK_ANSWER));
        return new Check.Claim(
                effect, stated, real, needsCell ? analysis.smallestCell().at(effect, size) : Double.POSITIVE_INFINITY);
    }

    /** The best estimate at hand: that of a search by the real power, or else a sum, or else the longer simulation. */
    private Optional<RealPower> ownPower(Solution study, Optional<RealPower> simulated) {
        if (study.realSearch().isPresent()) {
            return Optional.of(study.realSearch().get().reached());
        } else if (powers.isSummed() && powers.real().isAveraged(study.effect(), study.size())) {
            // The stated power is itself an average over drawn studies, so it is given with its standard error even
            // if the check is skipped.
            return powers.real().summed(study.effect(), study.effect(), study.size());
        }
        long runsAskedFor = simulated.map(RealPower::runs).orElse(0L);
        return realPower(study.effect(), study.power(), study.size())
                .filter(own -> !own.isSimulated() || own.runs() >= runsAskedFor)
                .or(() -> simulated);
    }

    /** A simulation goes on for longer while it is unclear whether the power is short enough to warn of. */
    private Optional<RealPower> realPower(double effect, double stated, StudySize size) {
        if (question.skip().isPresent()) {
            return Optional.empty();
        }
        double threshold = stated - Check.TOLERATED_SHORTFALL;
        Predicate<RealPower> isUndecided =
                found -> found.isSimulated() && Math.abs(found.chance() - threshold) < 2.5 * found.standardError();
        return powers.real()
                .power(effect, size)
                .map(found -> powers.real().sharpened(found, isUndecided, effect, size));
    }

    private List<Check.Claim> overlooked(Detectable found, StudySize size) {
        List<Check.Claim> overlooked = new ArrayList<>();
        if (found.above().isEmpty()) {
            firstDetected(1, size).ifPresent(overlooked::add);
        }
        if (found.below().isEmpty()) {
            firstDetected(-1, size).ifPresent(overlooked::add);
        }
        return overlooked;
    }

    /** Tries the real test at a few effects above none (1) or below it (-1). */
    private Optional<Check.Claim> firstDetected(int side, StudySize size) {
        Effect effect = analysis.effect();
        for (double share : SHARES_OF_THE_RANGE) {
            double value = effect.at(share * effect.distance(effect.bound(side)));
            Optional<RealPower> real = powers.real().power(value, size);
            if (real.isPresent() && real.get().chance() - real.get().standardError() > question.wanted()) {
                return Optional.of(claim(value, question.wanted(), real, size));
            }
        }
        return Optional.empty();
    }

    private RealPower simulate(Solution study, long runs) {
        long most = powers.real().mostRuns(study.effect(), study.size());
        if (runs > most) {
            throw new InvalidInputException(
                    SimulatedPower.SIMULATE,
                    "--simulate: " + Prose.whole(runs) + " studies of "
                            + study.sizing().words() + " are too many to draw. "
                            + (most >= 100 ? "Give at most " + most + "." : "Leave --simulate out."));
        }
        return powers.real().simulated(study.effect(), study.size(), runs);
    }
}
