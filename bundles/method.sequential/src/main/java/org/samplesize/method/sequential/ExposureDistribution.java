package org.samplesize.method.sequential;

import org.samplesize.api.input.Choice;

/** How exposure is distributed among controls. */
enum ExposureDistribution implements Choice {
    BINARY("exposed or not"),
    NORMAL("a measurement with a normal distribution"),
    EXPONENTIAL("a positive measurement with a long tail"),
    POISSON("a count");

    private final String help;

    ExposureDistribution(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
