package org.samplesize.method.sequential.rule;

import org.samplesize.api.input.Choice;

/** Whose estimate and variance of the log odds ratio are meant. */
public enum Basis implements Choice {
    MLE("the maximum-likelihood estimate, from the data alone"),
    LAPLACE("the normal approximation to the posterior"),
    POSTERIOR("the posterior itself, which is exact for one binary exposure and otherwise the same as laplace");

    private final String help;

    Basis(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
