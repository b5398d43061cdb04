package org.samplesize.method.logistic.analysis;

import org.samplesize.api.result.Citation;

/** The works that this bundle's methods cite. */
public final class Sources {

    public static final Citation WOOLSON = new Citation(
            "Woolson and others (1986)", "Woolson and others (1986), as in Egeler's R package samplesizeCMH.");
    public static final Citation DEMIDENKO_2007 = new Citation(
            "Demidenko (2007)",
            "Demidenko E (2007). Sample size determination for logistic regression revisited. Statistics in Medicine"
                    + " 26, 3385-3397.");
    public static final Citation DEMIDENKO_2008 = new Citation(
            "Demidenko (2008)",
            "Demidenko E (2008). Sample size and optimal design for logistic regression with binary interaction."
                    + " Statistics in Medicine 27, 36-46.");

    private Sources() {}
}
