package org.samplesize.api.input;

/** How a front end turns the name of a file into its table. */
@FunctionalInterface
public interface DataSource {
    /**
     * Reads the file that an option names.
     *
     * @throws BadValueException with a message that names the file, if it cannot be read
     */
    DataTable read(String name);
}
