package org.samplesize.tables;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Knows the files of statistics packages and other programs by their first bytes, and says how to export each. */
final class ForeignFormats {
    static final String SAVE_AS = " Save the table as CSV or xlsx.";

    private ForeignFormats() {}

    /**
     * What the file is and how to export it, as the rest of a sentence that starts with its name. It is empty for a file of
     * no known program.
     */
    static Optional<String> recognise(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 600), StandardCharsets.ISO_8859_1);
        String file = '"' + name.replace('\\', '/') + '"';
        String csv = '"' + name.replace('\\', '/').replaceFirst("\\.\\w+(\\.gz)?$", "") + ".csv\"";
        String lowerName = name.toLowerCase(Locale.ROOT);
        boolean compressed = head.matches("(?s)(BZh\\d1AY|\u00FD7zXZ|\\(\u00B5/\u00FD).*");
        if (head.matches("(?s)(<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01\\x00).*")) {
            return export("a Stata data file", "Stata", "use " + file + ", then: export delimited using " + csv);
        } else if (head.matches("(?s)(\\$FL[23]@|.{0,60}SPSS PORT FILE).*")) {
            return export(
                    "an SPSS data file",
                    "SPSS, with the file open",
                    "SAVE TRANSLATE /OUTFILE=" + csv + " /TYPE=CSV /FIELDNAMES.");
        } else if (head.startsWith("\u00C2\u00EA\u0081`", 12)) {
            return export("a SAS data set", "SAS", "proc export data=" + file + " outfile=" + csv + " dbms=csv; run;");
        } else if (head.startsWith("HEADER RECORD*******LIB")) {
            return export("a SAS transport file", "R", writeCsv("haven::read_xpt(" + file + ")", csv));
        } else if (head.matches("(?s)RD[XAB][23]\n.*") || (compressed && lowerName.matches(".*\\.rda(ta)?"))) {
            return export("an R workspace", "R", writeCsv("get(load(" + file + ")[1])", csv));
        } else if (head.matches("(?s)(X\n\\x00\\x00\\x00|A\n[23]\n\\d{6}\n).*")
                || (compressed && lowerName.endsWith(".rds"))) {
            return export("an R data file", "R", writeCsv("readRDS(" + file + ")", csv));
        } else if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return Optional.of(" is an old Excel file (xls) or has a password." + SAVE_AS + " Leave the password off.");
        }
        return compressed
                ? Optional.of(" is compressed with bzip2, xz or zstd. Unpack it first; only gzip is read.")
                : Optional.empty();
    }

    private static Optional<String> export(String kind, String program, String line) {
        return Optional.of(" is " + kind + ". Export it as CSV. In " + program + ": " + line);
    }

    private static String writeCsv(String table, String csv) {
        return "write.csv(" + table + ", " + csv + ", row.names = FALSE)";
    }
}
