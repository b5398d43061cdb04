package org.samplesize.method.hierarchical.profile;

import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.result.Side;

/** A known population of centres, each with a true value that its patients' results estimate. */
public interface Centres {
    long MOST_PATIENTS = 1_000_000;

    /** The mean of the centres' true values. */
    double mean();

    /**
     * The number of patients at which a centre's own result and the population's mean count equally in its posterior mean.
     */
    double priorWeight();

    /** The share of the centres whose true value is beyond this one, on the given side. */
    double shareBeyond(double value, Side side);

    /** The mean length, over all centres, of the equal-tailed posterior interval for a centre's true value. */
    double averageLength(long patients, double level);

    /** The chance that the rule flags a centre at the poor value. This is far quicker than {@link #flags}. */
    double power(long patients, Flagging flagging, Flagging.Kind rule);

    Flags flags(long patients, Flagging flagging, Flagging.Kind rule);

    /** The lasting size at which the rule has this power. It is empty if that is beyond {@link #mostPatients}. */
    Optional<Caseload> caseload(double power, Flagging flagging, Flagging.Kind rule, Context context);

    default long mostPatients() {
        return MOST_PATIENTS;
    }

    /** The share of the variance between centres' results that is real. */
    default double reliability(long patients) {
        return patients / (patients + priorWeight());
    }
}
