package org.samplesize.core.design;

import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;

/** Which chance of success a study must have, when the effect may lie on either side of none. */
public enum Chance implements Choice {
    /** The chance of success over the whole prior. As the study grows, it tends to the prior chance of the side believed. */
    OVERALL("the chance of success, all told; it has a ceiling"),
    /** The chance of success, given that the effect is on the side believed. */
    CONDITIONAL("the chance of success if the effect is on the side believed");

    /** The option {@code --chance}, whose default is {@link #OVERALL}. */
    public static final Parameter<Chance> OPTION = Parameter.choice(
                    "chance", "Chance to plan for", OVERALL, "Which chance must reach the target.")
            .under(Heading.TARGET);

    private final String help;

    Chance(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /**
     * Refuses an overall target that no study can be counted on to reach. A conditional target always passes.
     *
     * @param ceiling the prior chance of the event
     * @param target the option that holds the wanted chance
     * @param event what the ceiling is the chance of: "the odds ratio is above 1"
     * @throws UnattainableException if the wanted overall chance is not below the ceiling
     */
    public void requireBelow(double ceiling, Parameter<?> target, double wanted, String event) {
        if (this == OVERALL && wanted >= ceiling) {
            throw new UnattainableException(target + " " + Prose.exact(wanted) + " is not below the ceiling of "
                    + Prose.percent(ceiling) + ", which is the chance beforehand that " + event + ". Lower " + target
                    + ", or use --chance conditional to plan for the case that it is.");
        }
    }
}
