package org.samplesize.method.sequential.rule;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongToDoubleFunction;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;

/**
 * Where a study is heading if its variance follows the large-sample formula.
 *
 * @param variance gives the variance of a study with given numbers of cases and controls
 */
public record Outlook(StudyRules design, double bestFraction, DoubleBinaryOperator variance) {
    /** A target that this many subjects miss is out of reach. */
    public static final long HORIZON = 1_000_000_000_000L;

    /**
     * The outlook of a running study, whose estimates must exist. The projection is scaled to pass through the present
     * variance.
     */
    public static Outlook of(StudyRules design, Evidence evidence) {
        double scale = evidence.variance()
                / evidence.projectedVariance((double) evidence.cases(), (double) evidence.controls());
        return new Outlook(
                design,
                evidence.bestFraction(),
                (cases, controls) -> scale * evidence.projectedVariance(cases, controls));
    }

    /** The least total that meets the target, with the subjects so far kept and the cap ignored. */
    public Optional<Long> finalTotal(long cases, long controls) {
        long leastCases = Math.max(cases, design.start());
        long leastControls = Math.max(controls, design.start());
        LongToDoubleFunction attainment = total -> {
            double most = (double) Math.min(design.casesAvailable(), total - leastControls);
            double finalCases = Math.max((double) leastCases, Math.min(most, bestFraction * (double) total));
            return design.target().boundary(total)
                    * StoppingTarget.TIE
                    / variance.applyAsDouble(finalCases, (double) total - finalCases);
        };
        return SizeSearch.between(leastCases + leastControls, HORIZON)
                .withTeeth(total -> Teeth.NONE)
                .lasting(attainment)
                .map(LastingSize::size);
    }
}
