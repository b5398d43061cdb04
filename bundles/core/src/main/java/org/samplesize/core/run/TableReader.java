package org.samplesize.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.input.DataTable;

/** Reads users' data files. The tables bundle provides it as a service. */
@ProviderType
public interface TableReader {
    /** The bytes of a file. */
    @FunctionalInterface
    interface Content {
        /** Opens the bytes from their start. The reader closes the stream. */
        InputStream open() throws IOException;
    }

    /**
     * Reads one table.
     *
     * @param name the file as the user named it, for messages
     * @param sheet the part of that name after a #, which chooses a workbook's sheet
     * @throws org.samplesize.api.input.BadValueException naming the file, what is wrong with it and what would work
     */
    DataTable read(String name, Optional<String> sheet, Content content) throws IOException;
}
