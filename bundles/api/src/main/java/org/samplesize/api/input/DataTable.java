package org.samplesize.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The rows of a user's file below its header, without the empty ones. Immutable. */
@ProviderType
public interface DataTable {
    /** The file as the user named it. */
    String source();

    int rows();

    List<String> columnNames();

    /**
     * The column of this name, whatever its case or stray spaces.
     *
     * @param namedBy the option that names the column, or the data option itself if the name is fixed
     * @throws InvalidInputException listing the columns that there are
     */
    DataColumn column(String name, Parameter<?> namedBy);

    /** What the reader skipped or assumed. A method passes these on as notes of its result. */
    List<String> notes();
}
