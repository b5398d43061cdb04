package org.samplesize.method.logistic.study;

import org.samplesize.api.input.Choice;

/**
 * A coefficient of the model, as a contrast of the log odds in four cells: neither factor, exposure only, gene only, and
 * both.
 */
public enum Term implements Choice {
    INTERACTION("the interaction, --odds-ratio"),
    EXPOSURE("the exposure among those without the gene, --exposure-or"),
    GENE("the gene among the unexposed, --gene-or");

    private final String help;

    Term(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The cell's weight in the contrast: 1 or -1, or 0 for a cell that says nothing about this term. */
    public int sign(int cell) {
        return switch (this) {
            case INTERACTION -> cell == 0 || cell == 3 ? 1 : -1;
            case EXPOSURE -> againstNeither(cell, 1);
            case GENE -> againstNeither(cell, 2);
        };
    }

    private static int againstNeither(int cell, int own) {
        if (cell == 0) {
            return -1;
        }
        return cell == own ? 1 : 0;
    }
}
