package org.samplesize.method.matched;

import java.util.List;
import org.samplesize.api.result.Citation;

/** What the two matched methods declare alike. */
final class MatchedFamily {
    static final String NAME = "Matched case-control studies";
    static final Citation PAPER = new Citation(
            "Sinha and Mukherjee (2006)",
            "Sinha S, Mukherjee B (2006). A score test for determining sample size in matched"
                    + " case-control studies with categorical exposure. Biometrical Journal 48, 35-53.");

    private MatchedFamily() {}

    static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
