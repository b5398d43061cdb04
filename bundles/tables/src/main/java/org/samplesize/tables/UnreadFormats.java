package org.samplesize.tables;

import java.util.Locale;
import java.util.Optional;

/** Recognises, by their first bytes, the formats that the workbench cannot read, and names a free way to convert each. */
final class UnreadFormats {
    static final String SAVE_AS = " Save the table as CSV or xlsx.";
    static final String BY_LIBREOFFICE = " Open it in LibreOffice, which is free, and save it as xlsx or CSV.";

    private UnreadFormats() {}

    /**
     * What the file is and how to convert it, as the rest of a sentence that starts with its name. It is empty for a file of
     * any other format.
     *
     * @param head the file's first bytes, a character for each
     */
    static Optional<String> recognise(String name, String head) {
        String lowerName = name.toLowerCase(Locale.ROOT);
        boolean compressed = head.matches("(?s)(BZh\\d1AY|\u00FD7zXZ|\\(\u00B5/\u00FD).*");
        if (head.matches("(?s)[\\x66-\\x70][\\x01\\x02]\\x01.*")) {
            return byR(name, "a data file of Stata 7 or earlier", "foreign::read.dta(FILE)");
        } else if (head.matches("(?s)<stata_dta><header><release>1[2-9]\\d<.*")) {
            return Optional.of(" is in a Stata format later than 119, as one with alias variables is. In Stata, drop"
                    + " or unalias those variables and save it again, or use export delimited.");
        } else if (head.startsWith("$FL3@")) {
            return byR(name, "a compressed SPSS file (zsav)", "haven::as_factor(haven::read_sav(FILE))");
        } else if (head.matches("(?s).{0,60}SPSS PORT FILE.*")) {
            return byR(name, "an SPSS portable file", "haven::as_factor(haven::read_por(FILE))");
        } else if (head.startsWith("HEADER RECORD*******LIB")) {
            return byR(name, "a SAS transport file", "haven::read_xpt(FILE)");
        } else if (head.matches("(?s) *\\d+ +\\d+[^\n]*\n[#_]\\S+( +\\d+){6}.*")) {
            return byR(name, "an EpiData or Epi Info file (rec)", "foreign::read.epiinfo(FILE)");
        } else if (head.matches("(?s)RD[XAB][23]\n.*") || (compressed && lowerName.matches(".*\\.rda(ta)?"))) {
            return byR(name, "an R workspace", "get(load(FILE)[1])");
        } else if (head.matches("(?s)(X\n\\x00\\x00\\x00|A\n[23]\n\\d{6}\n).*")
                || (compressed && lowerName.endsWith(".rds"))) {
            return byR(name, "an R data file (rds)", "readRDS(FILE)");
        } else if (head.startsWith("PK\3\4") && head.contains("application/vnd.oasis.opendocument.spreadsheet")) {
            return Optional.of(" is an OpenDocument spreadsheet (ods)." + BY_LIBREOFFICE);
        } else if (head.matches("(?s)\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00..\\x10\\x00.*")) {
            return Optional.of(" is a worksheet of Excel 4 or earlier." + BY_LIBREOFFICE);
        }
        return compressed
                ? Optional.of(" is compressed with bzip2, xz or zstd. Unpack it first; only gzip is read.")
                : Optional.empty();
    }

    /** The advice to convert a file in R, where {@code reading} is the call that reads it, with FILE for its name. */
    private static Optional<String> byR(String name, String kind, String reading) {
        String file = name.replace('\\', '/');
        String csv = file.replaceFirst("\\.\\w+(\\.gz)?$", "") + ".csv";
        return Optional.of(" is " + kind + ". Convert it to CSV in R, which is free: write.csv("
                + reading.replace("FILE", '"' + file + '"') + ", \"" + csv + "\", row.names = FALSE)");
    }
}
