package org.samplesize.api.input;

import java.util.Locale;
import org.osgi.annotation.versioning.ConsumerType;

/** A constant of an enum that users choose from. */
@ConsumerType
public interface Choice {
    /** The constant's name, which every enum supplies. */
    String name();

    /** What choosing this means, as a phrase without a full stop. */
    String help();

    /** The choice in words, for a form, if its word is an abbreviation. */
    default String label() {
        return word();
    }

    /** What users type: {@code EQUAL_TAILED} is "equal-tailed". */
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
