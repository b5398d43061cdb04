package org.samplesize.foreign;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.samplesize.tables.DataSet;
import org.samplesize.tables.ForeignDecoder;
import org.samplesize.tables.Sheet;

/** Decodes the files of Stata, SPSS, SAS and old versions of Excel. */
@Component
public final class ForeignFiles implements ForeignDecoder {
    static {
        // POI logs through Log4j, which would print its complaints on standard error beside our own message.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    }

    @Override
    public DataSet stata(byte[] bytes) throws IOException {
        return new StataFile(bytes);
    }

    @Override
    public DataSet spss(byte[] bytes) throws IOException {
        return new SpssFile(bytes);
    }

    @Override
    public DataSet sas(byte[] bytes) throws IOException {
        return new SasFile(bytes);
    }

    @Override
    public List<Sheet> xls(byte[] bytes) throws IOException {
        return XlsFile.sheets(bytes);
    }
}
