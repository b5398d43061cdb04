package org.samplesize.method.hierarchical;

import org.samplesize.testkit.internal.Run;

/** What the tests of this bundle run. */
final class Methods {
    static final Run PLAN = Run.of(new HierarchicalMethod());

    private Methods() {}
}
