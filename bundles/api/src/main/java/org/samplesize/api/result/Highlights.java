package org.samplesize.api.result;

import java.util.List;
import java.util.Optional;

/**
 * What a result puts first, for tables, charts and reports.
 *
 * @param values the main values, with short headings as their labels
 * @param answer the key of the value that answers the question. It is empty if the method declares none
 * @param achievement the key of the value that says how good the study is, such as its power
 * @param table the key of a table that a report shows in place of the main values
 */
public record Highlights(
        List<Quantity> values, Optional<String> answer, Optional<String> achievement, Optional<String> table) {
    /** Copies the list. */
    public Highlights {
        values = List.copyOf(values);
    }
}
