package org.samplesize.foreign;

/**
 * What differs between the formats of Stata's files. Widths are in bytes.
 *
 * @param release the format's number: 113 to 115, or 117 to 119
 */
record StataLayout(int release) {
    /** Whether the parts of the file stand between tags such as {@code <data>}. */
    boolean isTagged() {
        return release >= 117;
    }

    boolean isUnicode() {
        return release >= 118;
    }

    /** The width of a column's number, and of the number of columns. */
    int columnNumberWidth() {
        return release == 119 ? 4 : 2;
    }

    /** The width of a row's number, and of the number of rows. */
    int rowNumberWidth() {
        return isUnicode() ? 8 : 4;
    }

    int nameWidth() {
        return isUnicode() ? 129 : 33;
    }

    int formatWidth() {
        if (release == 113) {
            return 12;
        }
        return isUnicode() ? 57 : 49;
    }

    int descriptionWidth() {
        return isUnicode() ? 321 : 81;
    }

    /** A cell refers to a long text by the column and the row that first had it, in 8 bytes. The column has this many. */
    int referredColumnWidth() {
        return switch (release) {
            case 117 -> 4;
            case 118 -> 2;
            default -> 3;
        };
    }
}
