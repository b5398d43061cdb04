package org.samplesize.tables;

import org.samplesize.api.input.BadValueException;
import org.samplesize.api.result.Prose;

/** The most that is read, so that a wrong file is refused quickly and does not fill the memory. */
record Limits(int rows, int cells, int fileBytes, long unpackedBytes) {
    private static final int MEGABYTE = 1_000_000;

    static final Limits STANDARD = new Limits(2_000_000, 30_000_000, 100 * MEGABYTE, 400L * MEGABYTE);

    private static final String ADVICE = " Save a copy with only the rows and columns that the analysis needs.";

    void checkFile(String name, long bytes) {
        refuseIf(bytes > fileBytes, name + " is larger than the limit of " + fileBytes / MEGABYTE + " MB.");
    }

    void checkUnpacked(String name, long bytes) {
        refuseIf(
                bytes > unpackedBytes,
                name + " unpacks to more than the limit of " + unpackedBytes / MEGABYTE + " MB.");
    }

    void checkTable(String name, long rowCount, long cellCount) {
        if (rowCount > rows || cellCount > cells) {
            String limit = rowCount > rows ? Prose.count(rows, "row") : Prose.count(cells, "cell");
            throw new BadValueException(name + " has more than the limit of " + limit + "." + ADVICE);
        }
    }

    private static void refuseIf(boolean past, String message) {
        if (past) {
            throw new BadValueException(message + ADVICE);
        }
    }
}
