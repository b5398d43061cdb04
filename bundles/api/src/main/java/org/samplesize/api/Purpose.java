package org.samplesize.api;

import org.samplesize.api.input.Heading;

/**
 * A kind of study and an aim that a method serves. People choose a method by these, so use the headings here where they
 * fit.
 *
 * @param design the kind of study, such as {@link #COHORT}
 * @param aim what the study is for, such as {@link #DETECT}
 * @param start the options with which the form opens when a user chooses this purpose
 */
public record Purpose(Heading design, Heading aim, Example start) {
    /** The design in which one sample describes a population. */
    public static final Heading SURVEY = new Heading("Survey of one group", 35);

    /** The design in which cases and controls are sampled separately, with no matching. */
    public static final Heading CASE_CONTROL = new Heading("Case-control, unmatched", 10);
    /** The design in which each case has controls of its own. */
    public static final Heading MATCHED = new Heading("Case-control, matched", 20);
    /** The design in which subjects are sampled without regard to their outcome. */
    public static final Heading COHORT = new Heading("Cohort or cross-sectional", 30);
    /** The design that studies how two factors interact. */
    public static final Heading TWO_FACTORS = new Heading("Gene and environment, or two factors", 40);
    /** The design in which subjects come in groups, such as hospitals. */
    public static final Heading CLUSTERS = new Heading("Several centres or clusters", 50);

    /** The aim of reaching a given power in a significance test. */
    public static final Heading DETECT = new Heading("Detect an effect", 10);
    /** The aim of a short enough interval, or a small enough standard error. */
    public static final Heading ESTIMATE = new Heading("Estimate precisely", 20);
    /** The aim of a high posterior probability for a hypothesis. */
    public static final Heading CONVINCE = new Heading("Give Bayesian evidence", 30);
    /** The aim of turning beliefs or pilot data into a prior for another method. */
    public static final Heading BUILD_PRIOR = new Heading("Build a prior", 40);
    /** The aim of analysing data that have been collected. */
    public static final Heading ANALYSE = new Heading("Analyse the data", 50);
}
