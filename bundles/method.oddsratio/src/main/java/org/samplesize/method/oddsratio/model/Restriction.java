package org.samplesize.method.oddsratio.model;

import java.util.Optional;
import org.samplesize.api.input.Choice;
import org.samplesize.core.posterior.OddsRatioPosterior;

/** What is known for certain about the direction of the effect. */
public enum Restriction implements Choice {
    NONE("the odds ratio may be on either side of 1"),
    ABOVE_ONE("it is known to be above 1"),
    BELOW_ONE("it is known to be below 1");

    private final String help;

    Restriction(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case NONE -> "none";
            case ABOVE_ONE -> "above 1";
            case BELOW_ONE -> "below 1";
        };
    }

    @Override
    public String help() {
        return help;
    }

    /** The probability of the allowed side. */
    public double mass(OddsRatioPosterior posterior) {
        return switch (this) {
            case NONE -> 1;
            case ABOVE_ONE -> posterior.probabilityAboveOne();
            case BELOW_ONE -> 1 - posterior.probabilityAboveOne();
        };
    }

    /** The posterior cut to the allowed side. It is empty if that side has next to no probability. */
    public Optional<OddsRatioPosterior> cut(OddsRatioPosterior posterior) {
        return this == NONE ? Optional.of(posterior) : posterior.cutAtOne(this == ABOVE_ONE);
    }
}
