package org.samplesize.tables;

import java.io.IOException;
import java.util.List;

/**
 * Decodes the files of Stata, SPSS, SAS and old versions of Excel. The foreign bundle provides it as a service.
 *
 * <p>A damaged file shows as an {@link IOException} or as any unchecked exception, here or while its rows are copied.
 */
public interface ForeignDecoder {
    DataSet stata(byte[] bytes) throws IOException;

    DataSet spss(byte[] bytes) throws IOException;

    DataSet sas(byte[] bytes) throws IOException;

    /** The worksheets of an xls file. There are none if the file has a password, is older than Excel 97, or is no workbook. */
    List<Sheet> xls(byte[] bytes) throws IOException;
}
