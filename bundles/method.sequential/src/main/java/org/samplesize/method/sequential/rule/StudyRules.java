package org.samplesize.method.sequential.rule;

import java.util.function.BooleanSupplier;
import org.samplesize.core.power.StudySize;

/**
 * The rules of one study, the same whether it is real or simulated.
 *
 * @param start the least number of subjects in each arm
 * @param cap the most subjects in all, or {@link #UNLIMITED}
 * @param casesAvailable the most cases in all, or {@link #UNLIMITED}
 */
public record StudyRules(StoppingTarget target, Batching batching, long start, long cap, long casesAvailable) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Where a study stands after a look at its data. */
    public enum Status {
        STARTING,
        RUNNING,
        TARGET_MET,
        CAP_REACHED;

        public boolean stops() {
            return this == TARGET_MET || this == CAP_REACHED;
        }
    }

    public StudyRules withCap(long newCap) {
        return new StudyRules(target, batching, start, newCap, casesAvailable);
    }

    public StudySize startingSample() {
        return new StudySize(start, start);
    }

    public Status status(Evidence evidence) {
        boolean started = evidence.cases() >= start && evidence.controls() >= start;
        if (started && target.isMet(evidence)) {
            return Status.TARGET_MET;
        } else if (evidence.total() >= cap) {
            return Status.CAP_REACHED;
        }
        return started ? Status.RUNNING : Status.STARTING;
    }

    /** Whom to recruit in a study that has not stopped. Controls take the place of cases that have run out. */
    public StudySize next(Evidence evidence, BooleanSupplier coin) {
        long room = cap - evidence.total();
        long cases = Math.min(room, Math.max(0, start - evidence.cases()));
        long controls = Math.max(0, start - evidence.controls());
        if (cases + controls > 0 && !(batching instanceof Batching.ForNewCases)) {
            return new StudySize(cases, Math.min(controls, room - cases));
        }
        StudySize batch = batching.next(evidence, room, coin);
        long casesLeft = casesAvailable - evidence.cases();
        if (batch.cases() <= casesLeft) {
            return batch;
        }
        // An adaptive batch was sized for cases alone, so it shrinks to the cases that are left and is not filled with
        // controls.
        boolean shortened = batching instanceof Batching.Adaptive && casesLeft > 0;
        return new StudySize(casesLeft, shortened ? batch.controls() : batch.total() - casesLeft);
    }
}
