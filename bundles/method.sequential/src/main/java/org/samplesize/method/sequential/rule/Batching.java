package org.samplesize.method.sequential.rule;

import java.util.function.BooleanSupplier;
import org.samplesize.core.power.StudySize;

/** How many subjects of each arm to recruit between looks. */
public sealed interface Batching {
    /** A margin for rounding error, so that a count such as 3.0000000001 is not rounded up to 4. */
    double ROUNDING = 1e-9;

    /**
     * The subjects to recruit next: at least one, and at most {@code room}.
     *
     * @param coin tossed if either arm will do; true picks a case
     */
    StudySize next(Evidence evidence, long room, BooleanSupplier coin);

    /** The controls that would bring a study with this many cases to the best fraction. May be negative. */
    private static long controlsShort(Evidence evidence, long cases) {
        double best = evidence.bestFraction();
        return (long) Math.ceil((double) cases * (1 - best) / best - (double) evidence.controls() - ROUNDING);
    }

    /** Recruits one subject between looks, from the arm that lowers the variance more. */
    record OneAtATime() implements Batching {
        private static final StudySize CASE = new StudySize(1, 0);
        private static final StudySize CONTROL = new StudySize(0, 1);

        @Override
        public StudySize next(Evidence evidence, long room, BooleanSupplier coin) {
            Arm arm = evidence.preferred();
            return arm == Arm.CASE || (arm == Arm.EITHER && coin.getAsBoolean()) ? CASE : CONTROL;
        }
    }

    /**
     * Splits a batch of fixed size so that the study comes nearest the best share of cases: equation 38 of Ghosh and
     * Mukherjee (2006), rounded to the nearest subject.
     */
    record Fixed(long size) implements Batching {
        @Override
        public StudySize next(Evidence evidence, long room, BooleanSupplier coin) {
            long subjects = Math.min(size, room);
            double wanted =
                    evidence.bestFraction() * (double) (evidence.total() + subjects) - (double) evidence.cases();
            long cases = Math.max(0, Math.min(subjects, (long) Math.floor(wanted + 0.5 + ROUNDING)));
            return new StudySize(cases, subjects - cases);
        }
    }

    /**
     * Recruits enough of one arm to reach the best share of cases: equation 40 of Ghosh and Mukherjee (2006). The number is
     * rounded up, since a study with an empty batch would never end.
     */
    record Adaptive(long most) implements Batching {
        @Override
        public StudySize next(Evidence evidence, long room, BooleanSupplier coin) {
            long allowed = Math.min(most, room);
            double best = evidence.bestFraction();
            long cases = (long)
                    Math.ceil((double) evidence.controls() * best / (1 - best) - (double) evidence.cases() - ROUNDING);
            if (cases > 0) {
                return new StudySize(Math.min(cases, allowed), 0);
            }
            long controls = controlsShort(evidence, evidence.cases());
            return controls > 0
                    ? new StudySize(0, Math.min(controls, allowed))
                    : new StudySize(1, Math.min(1, allowed - 1));
        }
    }

    /**
     * Takes the cases that have arrived, with from {@code least} to {@code most} controls for them: Remark 7 of Ghosh and
     * Mukherjee (2006).
     */
    record ForNewCases(long arrived, long least, long most) implements Batching {
        @Override
        public StudySize next(Evidence evidence, long room, BooleanSupplier coin) {
            long cases = Math.min(arrived, room);
            long controls = Math.max(least, controlsShort(evidence, evidence.cases() + cases));
            return new StudySize(cases, Math.min(controls, Math.min(most, room - cases)));
        }
    }
}
