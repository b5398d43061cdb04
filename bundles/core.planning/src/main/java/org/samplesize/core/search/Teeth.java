package org.samplesize.core.search;

/** How a criterion may fall back as the size grows, like the teeth of a saw. This tells a search how closely it must look. */
public enum Teeth {
    /** The criterion changes smoothly, or only by the noise of a simulation. */
    NONE(0),

    /** An even size may beat the odd one after it, as for a median. */
    ODD_EVEN(2),

    /** The criterion jumps whenever a count crosses a threshold. With a rare exposure, one tooth spans hundreds of sizes. */
    ANY(20);

    private final int neighbours;

    Teeth(int neighbours) {
        this.neighbours = neighbours;
    }

    /** How many sizes in a row are tried beside an answer. */
    int neighbours() {
        return neighbours;
    }
}
