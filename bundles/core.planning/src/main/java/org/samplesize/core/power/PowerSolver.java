package org.samplesize.core.power;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.sizing.Sizing;

/** Finds whichever of size, effect and power the question leaves open. */
record PowerSolver(Effect effect, Optional<Bias> bias, Question question, Powers powers) {
    /** In a larger study, averaging over drawn studies smooths away the teeth of a sum, and what is left of them is noise. */
    private static final long MOST_WITH_TEETH = 200;

    /** A summed test whose sum takes more work than this cannot afford the full search for the cheapest design. */
    private static final double LONG_SUM = 1e7;

    /** The work that a summed test may spend on designs that would save a few subjects. */
    private static final double WORK_FOR_SAVINGS = 5e9;

    Solution solve() {
        Optional<Belief> belief = powers.expected().map(ExpectedPower::belief);
        OptionalDouble assumed =
                belief.isPresent() ? OptionalDouble.of(belief.get().centre()) : effect.assumed();
        if (question.findsSize()) {
            return findSize(assumed.orElseThrow());
        }
        Sizing sizing = question.size().given().orElseThrow();
        if (question.sought() == Question.Sought.POWER) {
            return solution(sizing, assumed.orElseThrow(), Optional.empty(), Optional.empty());
        }
        bias.ifPresent(fault -> requireRoomForAnEffect(fault, sizing.size()));
        Detectable found = Detectable.scan(effect, value -> powers.stated(value, sizing.size()), question.wanted());
        return solution(
                sizing, assumed.orElse(found.either().orElse(effect.none())), Optional.of(found), Optional.empty());
    }

    private Solution findSize(double value) {
        requireDetectable(value);
        if (question.sought() == Question.Sought.SIZE_BY_REAL_POWER && !powers.isSummed()) {
            RealSearch search = new RealSearch(powers, value, roughSize(value), question.wanted());
            Sizing sizing = search.solve(question.size());
            return solution(sizing, value, Optional.empty(), Optional.of(search.ending(sizing)));
        }
        return solution(sizeByStatedPower(value), value, Optional.empty(), Optional.empty());
    }

    private Sizing sizeByStatedPower(double value) {
        SizeRequest request = question.size();
        if (powers.isSummed() && powers.expected().isEmpty() && request.choosesRatio()) {
            StudySize rough = roughSize(value);
            double work = powers.real().workOfSum(value, rough);
            boolean isSlow =
                    !request.countsSets() && work > LONG_SUM && powers.real().canSum(value, rough);
            if (isSlow || question.sought() == Question.Sought.SIZE_BY_REAL_POWER) {
                return request.solveNearFormula(target(value), WORK_FOR_SAVINGS / work);
            }
        }
        return request.solve(target(value));
    }

    private PowerTarget target(double value) {
        if (powers.expected().isPresent()) {
            return powers.expected().get().target(question.wanted());
        }
        PowerTarget.Basis basis = powers.isSummed() ? PowerTarget.Basis.SUM : PowerTarget.Basis.FORMULA;
        return PowerTarget.of(powers.formula(), value, question.wanted(), basis, size -> powers.stated(value, size))
                .smoothAt(size -> powers.isSummed()
                        && size.first() > MOST_WITH_TEETH
                        && powers.real().isAveraged(value, size));
    }

    private Solution solution(
            Sizing sizing, double value, Optional<Detectable> detectable, Optional<RealSearch.Ending> realSearch) {
        StudySize size = sizing.size();
        return new Solution(
                sizing,
                value,
                powers.stated(value, size),
                detectable,
                powers.expected().map(average -> average.of(size)),
                realSearch,
                unrounded(sizing, value),
                detectable.isPresent() ? Optional.empty() : powers.direction().sideOfStatistic(value),
                powers.isSummed() && !powers.real().canSum(value, size));
    }

    /** The figure from which other tools round, so that a user can reconcile their answer with ours. */
    private OptionalDouble unrounded(Sizing sizing, double value) {
        OptionalDouble unitsPerStep = question.size().unitsPerStep(sizing);
        if (!question.findsSize() || unitsPerStep.isEmpty() || powers.expected().isPresent() || powers.isSummed()) {
            return OptionalDouble.empty();
        }
        OptionalDouble units = powers.formula().textbookUnits(value, sizing.plannedRatio(), question.wanted());
        return units.isPresent() ? OptionalDouble.of(units.getAsDouble() / unitsPerStep.getAsDouble()) : units;
    }

    /** Refuses an effect that no study of any size would show. */
    private void requireDetectable(double value) {
        if (value == effect.none()) {
            throw new UnattainableException(
                    effect.whyNone() + ", so there is no effect to detect and no size gives more"
                            + " power than alpha. Give the smallest effect that would matter.");
        } else if (powers.expected().isEmpty() && powers.direction().looksAwayFrom(value)) {
            throw new UnattainableException(
                    "The effect lies on the other side from the one to which the planned one-sided"
                            + " test looks, so no size would show it.");
        }
        Optional<String> loss =
                bias.flatMap(fault -> fault.loss(effect, value, question.size().ratioOrOne()));
        if (loss.isPresent()) {
            throw new UnattainableException(loss.get() + ", so no size would show it. "
                    + bias.orElseThrow().remedy());
        }
    }

    private void requireRoomForAnEffect(Bias fault, StudySize size) {
        FormulaPower formula = powers.formula();
        double rate =
                Math.max(formula.withoutEffect(effect.bound(1), size), formula.withoutEffect(effect.bound(-1), size));
        if (rate >= question.wanted()) {
            throw new UnattainableException("The test is so biased by " + fault.cause()
                    + " that it rejects with probability " + Prose.percent(rate)
                    + " where there is no effect, so none can be called detectable. " + fault.remedy());
        }
    }

    /** The scale of the study. The real power may reach a target that the formula does not, so a lower one is then tried. */
    private StudySize roughSize(double value) {
        try {
            return sizeByFormula(value, question.wanted());
        } catch (UnattainableException atTheTarget) {
            try {
                return sizeByFormula(value, (question.wanted() + question.alpha()) / 2);
            } catch (UnattainableException e) {
                throw atTheTarget;
            }
        }
    }

    private StudySize sizeByFormula(double value, double wanted) {
        return question.size()
                .solve(PowerTarget.byFormula(powers.formula(), value, wanted))
                .size();
    }
}
