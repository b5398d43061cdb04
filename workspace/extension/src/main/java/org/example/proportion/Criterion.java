package org.example.proportion;

import org.samplesize.api.input.Choice;

enum Criterion implements Choice {
    ALC,
    ACC,
    WOC;

    @Override
    public String help() {
        return this == ALC ? "average length" : this == ACC ? "average coverage" : "greatest length";
    }
}
