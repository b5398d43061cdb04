package org.samplesize.method.sequential;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.method.sequential.binary.JointPrior;
import org.samplesize.method.sequential.rule.Basis;

/**
 * How a sequential study's data are analysed, whether it is real or simulated.
 *
 * @param basis the estimate whose variance must meet the target
 * @param level the level of every interval
 * @param tablePrior the five numbers of {@code --prior}
 * @param effectPriors the means and standard deviations of {@code --effect-prior}, in pairs
 */
record Inference(Basis basis, double level, Optional<List<Double>> tablePrior, Optional<List<Double>> effectPriors) {
    static Inference read(Inputs inputs) {
        return new Inference(
                inputs.get(SequentialFamily.STOP_ON),
                inputs.get(Options.LEVEL),
                inputs.find(SequentialFamily.PRIOR),
                inputs.find(SequentialFamily.EFFECT_PRIOR));
    }

    /** How many standard errors an interval reaches on each side. */
    double z() {
        return Normal.central(level);
    }

    /** Whether stopping watches the exact posterior, which only one binary exposure has. */
    boolean watchesExactPosterior() {
        return basis == Basis.POSTERIOR && tablePrior.isPresent();
    }

    Optional<JointPrior> jointPrior() {
        return tablePrior.map(p -> JointPrior.of(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4)));
    }

    /**
     * The prior of one exposure among several. The user gives a mean and a standard deviation for each, or one pair for
     * all.
     */
    Optional<Coefficient> effectPrior(int exposure, int exposures) {
        return effectPriors.map(numbers -> {
            if (numbers.size() != 2 && numbers.size() != 2 * exposures) {
                throw new InvalidInputException(
                        SequentialFamily.EFFECT_PRIOR,
                        "--effect-prior has " + Prose.count(numbers.size(), "number")
                                + ". Give a mean and a standard deviation, such as 0,1"
                                + (exposures > 1
                                        ? ", or such a pair for each of the " + exposures + " columns."
                                        : "."));
            }
            int first = numbers.size() == 2 ? 0 : 2 * exposure;
            double sd = numbers.get(first + 1);
            if (sd < 1e-9) {
                throw new InvalidInputException(
                        SequentialFamily.EFFECT_PRIOR,
                        "--effect-prior has a standard deviation of " + Prose.exact(sd)
                                + ". Give one of 1e-9 or more.");
            }
            return new Coefficient(numbers.get(first), sd * sd);
        });
    }
}
