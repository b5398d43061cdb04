package org.samplesize.method.sequential;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.sequential.binary.TableEvidence;
import org.samplesize.method.sequential.rule.Arm;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.Outlook;
import org.samplesize.method.sequential.rule.StudyRules;

/**
 * What a running study should do now.
 *
 * @param next the arm to recruit from; empty if the study stops
 * @param batch the subjects to recruit before the next look at the data
 * @param remaining the subjects still needed to meet the target, if that can be foreseen
 * @param outOfReach whether the projected variance never meets the target
 */
record Advice(
        StudyRules.Status status, Optional<Arm> next, StudySize batch, Optional<Long> remaining, boolean outOfReach) {
    private static final StudySize NOBODY = new StudySize(0, 0);

    static Advice of(StudyRules design, Evidence evidence) {
        StudyRules.Status status = design.status(evidence);
        if (status == StudyRules.Status.TARGET_MET) {
            return new Advice(status, Optional.empty(), NOBODY, Optional.of(0L), /* outOfReach= */ false);
        }
        boolean foreseeable = Double.isFinite(evidence.likelihoodVariance()) && Double.isFinite(evidence.variance());
        Optional<Long> remaining = foreseeable
                ? Outlook.of(design, evidence)
                        .finalTotal(evidence.cases(), evidence.controls())
                        .map(total -> Math.max(1, total - evidence.total()))
                : Optional.empty();
        boolean outOfReach = foreseeable ? remaining.isEmpty() : hasEmptyCellThatCannotFill(design, evidence);
        if (status.stops()) {
            return new Advice(status, Optional.empty(), NOBODY, remaining, outOfReach);
        }
        BooleanSupplier caseOnATie = () -> true;
        BooleanSupplier controlOnATie = () -> false;
        StudySize batch = design.next(evidence, caseOnATie);
        Arm arm = evidence.preferred();
        if (!batch.equals(design.next(evidence, controlOnATie))) {
            arm = Arm.EITHER;
        } else if (batch.controls() == 0) {
            arm = Arm.CASE;
        } else if (batch.cases() == 0 || design.batching() instanceof Batching.ForNewCases) {
            arm = Arm.CONTROL;
        }
        return new Advice(status, Optional.of(arm), batch, remaining, outOfReach);
    }

    /** Whether the cases have run out with an empty cell among them, which no number of controls can fill. */
    private static boolean hasEmptyCellThatCannotFill(StudyRules design, Evidence evidence) {
        return evidence.cases() >= design.casesAvailable()
                && !Double.isFinite(evidence.variance())
                && evidence instanceof TableEvidence counts
                && counts.table().a() * counts.table().b() == 0;
    }
}
