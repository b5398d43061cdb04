package org.samplesize.method.cohort;

import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.Layout;

/** What this bundle's methods declare alike. */
final class CohortFamily {
    static final String NAME = "Cohorts and surveys";

    static final Layout TWO_GROUPS = Layout.groups("exposed", "unexposed");

    /** What to plan for when a test rejects too often and the method has no exact one. */
    static final String LARGER_STUDY = "a larger study";

    static final Citation FARRINGTON_MANNING = new Citation(
            "Farrington and Manning (1990)", "Farrington and Manning (1990), as in the R package gsDesign.");
    static final Citation GU = new Citation(
            "Gu et al. (2008)",
            "Gu K, Ng HKT, Tang ML, Schucany WR (2008). Testing the ratio of two Poisson rates. Biometrical Journal 50,"
                    + " 283-298, as in the Python package statsmodels.");
    static final Citation SCHOENFELD = new Citation(
            "Schoenfeld (1983)",
            "Schoenfeld DA (1983). Sample-size formula for the proportional-hazards regression model. Biometrics 39,"
                    + " 499-503, as in the R package CohortMethod.");
    static final Citation HUMPHRY = new Citation(
            "Humphry et al. (2004)",
            "Humphry RW, Cameron A, Gunn GJ (2004). A practical approach to calculate sample size for herd prevalence"
                    + " surveys. Preventive Veterinary Medicine 65, 173-188, as in the R package epiR.");

    private CohortFamily() {}

    /** A difference of two shares, for a sentence: "5 percentage points". */
    static String points(double difference) {
        String number = Prose.number(100 * difference);
        return number + " percentage point" + (number.equals("1") ? "" : "s");
    }
}
