package org.samplesize.method.matched.power;

import java.util.OptionalLong;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;

/** Power against the number of sets, for one population and test. */
@FunctionalInterface
public interface PowerFunction {
    /** The most sets in a study. */
    long LIMIT = 1_000_000_000_000L;

    double at(long sets);

    /** Empty if the limit does not reach this power. */
    default OptionalLong setsFor(double power) {
        return SizeSearch.between(1, LIMIT)
                .withTeeth(sets -> Teeth.NONE)
                .lasting(sets -> at(sets) / power)
                .map(found -> OptionalLong.of(found.size()))
                .orElse(OptionalLong.empty());
    }
}
