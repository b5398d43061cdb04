package org.samplesize.method.sequential.rule;

import org.samplesize.api.input.Choice;

/** The source of an estimate of the log odds ratio and of its variance: the likelihood or a posterior. */
public enum Basis implements Choice {
    MLE("the maximum-likelihood estimate, from the data alone"),
    LAPLACE("the normal approximation to the posterior"),
    POSTERIOR("the posterior itself, which is exact for one binary exposure and otherwise its normal approximation");

    private final String help;

    Basis(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case MLE -> "maximum likelihood";
            case LAPLACE -> "normal approximation";
            case POSTERIOR -> "posterior";
        };
    }

    @Override
    public String help() {
        return help;
    }
}
