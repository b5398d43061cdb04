package org.samplesize.benchmark.calibration;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.samplesize.api.result.Result;

/** A study that a method has planned, which can be simulated apart from that method. */
interface PlannedStudy {
    /** About how many rows one simulated study draws and tests. */
    double cost();

    /** Each call draws a study at the stated effect, and says whether its test rejects or its interval holds the truth. */
    BooleanSupplier asStated();

    /** The same at a detectable effect, or at the centre of a belief. */
    BooleanSupplier at(double effect);

    /** Each call draws an effect from the belief and then a study, and says whether it finds a truth on the believed side. */
    BooleanSupplier underBelief();

    static PlannedStudy of(TypedCommand command, Result answer, SplittableRandom random) {
        return CohortSettings.METHODS.contains(command.method())
                ? new CohortStudy(command, answer, random)
                : new SimulatedStudy(command, Size.of(answer), random);
    }
}
