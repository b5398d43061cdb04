package org.samplesize.method.oddsratio.model;

import org.samplesize.api.input.Choice;

/** How subjects are sampled, and so which cells share a fixed total. */
public enum SamplingScheme implements Choice {
    CASE_CONTROL("case-control study", "odds ratio", "fixed numbers of cases and controls"),
    CROSS_SECTIONAL("cross-sectional study", "odds ratio", "a fixed total, whatever their disease and exposure"),
    CASE_ONLY(
            "case-only study",
            "interaction odds ratio",
            "cases alone, for an interaction; --prior counts cases with both factors, the exposure only, the gene"
                    + " only, and neither"),
    GENE_ENVIRONMENT(
            "gene-environment case-control study",
            "interaction odds ratio",
            "cases and controls, for an interaction; --prior and --control-prior have the cells of case-only");

    private final String study;
    private final String parameter;
    private final String help;

    SamplingScheme(String study, String parameter, String help) {
        this.study = study;
        this.parameter = parameter;
        this.help = help;
    }

    /** The design as a noun. */
    public String study() {
        return study;
    }

    /** What is estimated, as a noun. */
    public String parameter() {
        return parameter;
    }

    /**
     * Whether cases and controls are sampled apart. If not, the one sample is the first group of a size whose second group is
     * empty.
     */
    public boolean hasTwoGroups() {
        return this == CASE_CONTROL || this == GENE_ENVIRONMENT;
    }

    @Override
    public String help() {
        return help;
    }
}
