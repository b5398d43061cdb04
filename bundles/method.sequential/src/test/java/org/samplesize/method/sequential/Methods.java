package org.samplesize.method.sequential;

import org.samplesize.testkit.internal.Run;

/** What the tests of this bundle run. */
final class Methods {
    static final Run PLAN = Run.of(new PlanningMethod()).withCurves();
    static final Run STEER = Run.of(new SteeringMethod()).withCurves();

    private Methods() {}
}
