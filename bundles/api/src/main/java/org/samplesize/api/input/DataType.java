package org.samplesize.api.input;

import java.util.List;
import org.samplesize.api.result.Value;

/** A table of data. The user names a file, and the method receives the table already read. */
public final class DataType implements ValueType<DataTable> {
    /** The type of an option that names a data file. */
    public static final DataType FILE = new DataType();

    /** Names a file in the folder {@code data} of the method's own bundle, so that examples run anywhere. */
    public static final String EXAMPLE_PREFIX = "example:";

    /** Every method that takes a file has this option, unless it declares another of the same name. */
    public static final Parameter<List<String>> MISSING = Parameter.of(
                    "missing",
                    "Codes for missing",
                    TextsType.NAMES,
                    "Values in the data that mean unknown, such as 9. For one column alone, write age=999.")
            .under(Heading.DATA);

    private DataType() {}

    /** Always refuses: a file is read through {@link Signature#read(Map, DataSource)}. */
    @Override
    public DataTable parse(String text) {
        throw new BadValueException("no reader of data files is installed.");
    }

    @Override
    public String format(DataTable value) {
        return value.source();
    }

    @Override
    public Value toValue(DataTable value) {
        return Value.of(value.source());
    }

    @Override
    public String describe() {
        return "a CSV, text or Excel file with a header row, or a Stata, SPSS or SAS file";
    }

    @Override
    public String placeholder() {
        return "FILE";
    }
}
