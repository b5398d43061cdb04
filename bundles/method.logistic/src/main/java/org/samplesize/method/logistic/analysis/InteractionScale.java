package org.samplesize.method.logistic.analysis;

import org.samplesize.api.input.Choice;

/** What counts as no interaction. */
public enum InteractionScale implements Choice {
    MULTIPLICATIVE("the two odds ratios multiply"),
    ADDITIVE("their excesses over 1 add; tests the relative excess risk due to interaction, for a rare disease");

    private final String help;

    InteractionScale(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
