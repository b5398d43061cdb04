package org.samplesize.tables;

/** The kind of file, as far as it bears on what the cells mean. */
enum FileKind {
    /** Commas with nothing quoted: a cell too many is more likely a decimal comma than a row name. */
    BARE_COMMAS,
    /** Semicolons, as spreadsheets save where the comma is the decimal mark. */
    SEMICOLONS,
    OTHER_TEXT,
    /** A workbook. Its cells keep their columns, so a long or short row is no sign of damage. */
    WORKBOOK,
    /** A file of Stata, SPSS or SAS, which declares the type of each column. */
    DATA_SET
}
