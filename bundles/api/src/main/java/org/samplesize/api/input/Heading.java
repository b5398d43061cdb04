package org.samplesize.api.input;

/**
 * A heading under which a front end lists things.
 *
 * @param text what readers see
 * @param place its rank: lower places come first, and equal places go by their text
 */
public record Heading(String text, int place) implements Comparable<Heading> {
    /** For options that say what kind of study it is. */
    public static final Heading DESIGN = new Heading("Design", 10);
    /** For a data file, its columns and its codes. */
    public static final Heading DATA = new Heading("Data", 15);
    /** For what is taken to be true of the population, such as a prevalence or an effect. */
    public static final Heading ASSUMPTIONS = new Heading("Assumptions", 20);

    /** For a parameter that names no other. */
    public static final Heading INPUTS = new Heading("Inputs", 25);

    /** For what the study must achieve, such as its power or an interval's length. */
    public static final Heading TARGET = new Heading("Target", 40);
    /** For sizes that are given, the ratio between them, and dropout. */
    public static final Heading SIZE = new Heading("Size and dropout", 50);
    /** For the cost of a subject or a cluster. */
    public static final Heading COSTS = new Heading("Costs", 60);
    /** For options that say how the answer is computed, such as a seed. */
    public static final Heading COMPUTATION = new Heading("Computation", 90);

    @Override
    public int compareTo(Heading other) {
        return place == other.place ? text.compareTo(other.text) : Integer.compare(place, other.place);
    }
}
