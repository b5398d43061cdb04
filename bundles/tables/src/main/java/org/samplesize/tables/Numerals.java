package org.samplesize.tables;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How one column writes its numbers. A cell such as 1,234 or 1.234 is read by what the column's other cells show, or
 * else by the custom of the file's separator; where neither decides, it is refused.
 */
final class Numerals {
    private static final int LONGEST = 60;
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern SPACERS = Pattern.compile("[ '\u2019\u202F]");

    /** Whether the column has a cell that is a number only with a decimal point; and below, only with a decimal comma. */
    private boolean point;

    private boolean comma;
    private final FileKind fileKind;

    private Numerals(FileKind fileKind) {
        this.fileKind = fileKind;
    }

    static Numerals of(Stream<String> cells, FileKind fileKind) {
        Numerals numerals = new Numerals(fileKind);
        cells.filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0).forEach(cell -> {
            if (numerals.point && isPlainDecimal(cell)) {
                return;
            }
            boolean withPoint = fits(WITH_POINT, cell);
            boolean withComma = fits(WITH_COMMA, cell);
            numerals.point |= withPoint && !withComma;
            numerals.comma |= withComma && !withPoint;
        });
        return numerals;
    }

    /** Whether the cell is a number in some spelling. */
    static boolean looksNumeric(String cell) {
        return isDigits(cell) || isPlainDecimal(cell) || fits(WITH_POINT, cell) || fits(WITH_COMMA, cell);
    }

    /** The cell's number, or nothing if it is no number or could be read as two different ones. */
    Optional<BigDecimal> read(String cell) {
        if (isDigits(cell)) {
            return Optional.of(BigDecimal.valueOf(Long.parseLong(cell)));
        } else if (point && !comma && isPlainDecimal(cell)) {
            return Optional.of(new BigDecimal(cell));
        }
        boolean withPoint = fits(WITH_POINT, cell);
        boolean withComma = fits(WITH_COMMA, cell);
        if (withPoint && withComma && (cell.contains(".") || cell.contains(","))) {
            return decimalMark(cell).map(mark -> parse(cell, mark));
        }
        return withPoint || withComma ? Optional.of(parse(cell, withPoint ? '.' : ',')) : Optional.empty();
    }

    /** A number in its shortest spelling, and anything else as it stands. */
    String label(String cell) {
        if (isDigits(cell) && (cell.length() == 1 || cell.charAt(0) != '0')) {
            return cell;
        } else if (point && !comma && isPlainDecimal(cell) && isShortest(cell)) {
            return cell;
        }
        return read(cell)
                .map(BigDecimal::stripTrailingZeros)
                .filter(number -> Math.abs(number.scale()) <= LONGEST)
                .map(BigDecimal::toPlainString)
                .orElse(cell);
    }

    /** Why a cell that looks like a number was not read, as the rest of a sentence that starts with the cell's text. */
    String doubt(String cell) {
        return " could be " + parse(cell, '.').toPlainString() + " or "
                + parse(cell, ',').toPlainString()
                + ". Write the column without thousands separators, and with "
                + (fileKind == FileKind.SEMICOLONS ? "decimal commas." : "decimal points.");
    }

    private Optional<Character> decimalMark(String cell) {
        if (point != comma) {
            return Optional.of(point ? '.' : ',');
        }
        char customary = fileKind == FileKind.SEMICOLONS ? ',' : '.';
        return cell.indexOf(customary) >= 0 && !point ? Optional.of(customary) : Optional.empty();
    }

    private static BigDecimal parse(String cell, char mark) {
        String bare = SPACERS.matcher(cell).replaceAll("").replace(mark == '.' ? "," : ".", "");
        return new BigDecimal(bare.replace(',', '.').replace('\u2212', '-'));
    }

    private static boolean isDigits(String cell) {
        return isDigits(cell, 0, cell.length());
    }

    /** Whether the cell is a decimal such as -12.5. Most measurements are, and this test spares them the slow patterns. */
    private static boolean isPlainDecimal(String cell) {
        int mark = cell.indexOf('.');
        return isDigits(cell, cell.startsWith("-") ? 1 : 0, mark) && isDigits(cell, mark + 1, cell.length());
    }

    /** Whether a plain decimal has no needless zero at either end. */
    private static boolean isShortest(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        return !cell.endsWith("0") && (cell.charAt(first) != '0' || cell.charAt(first + 1) == '.');
    }

    private static boolean isDigits(String cell, int from, int to) {
        boolean digits = from < to && to - from <= 18;
        for (int i = from; digits && i < to; i++) {
            digits = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return digits;
    }

    private static boolean fits(Pattern spelling, String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST
                && !Character.isLetter(cell.charAt(0))
                && spelling.matcher(cell).matches();
    }

    private static Pattern spelling(String mark, String grouping) {
        String plain = "(\\d++(" + mark + "\\d*+)?|" + mark + "\\d++)([eE][+-]?\\d{1,3})?";
        String grouped = "[1-9]\\d{0,2}([" + grouping + " '\u2019\u202F]\\d{3})++(" + mark + "\\d++)?";
        return Pattern.compile("[+\u2212-]?(" + plain + "|" + grouped + ")");
    }
}
