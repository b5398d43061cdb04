package org.samplesize.method.oddsratio;

import org.samplesize.api.input.Choice;

/** How the criterion is computed. */
enum EngineChoice implements Choice {
    EXACT("exact posteriors, summed over every table; other designs and --restrict sample the tables"),
    FORMULA("the paper's large-sample formula, for the average length"),
    SIMULATION("the paper's simulation of tables and of each posterior"),
    REGRESSION("the paper's curve through simulations at many sizes");

    private final String help;

    EngineChoice(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
