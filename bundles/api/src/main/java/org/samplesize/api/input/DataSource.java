package org.samplesize.api.input;

/** How a front end turns the name of a file into its table. */
@FunctionalInterface
public interface DataSource {
    /** Throws a {@link BadValueException} that names the file if it cannot be read. */
    DataTable read(String name);
}
