package org.samplesize.api.result;

import java.util.List;

/** Values that readers see together, under a heading. */
public record Section(String heading, List<Quantity> quantities) {
    /** Copies the list. */
    public Section {
        quantities = List.copyOf(quantities);
    }
}
