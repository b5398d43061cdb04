package org.samplesize.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How a workbook's styles show its numbers: as numbers, or as dates and times. */
public final class NumberFormats {
    /** Excel shows 15 digits; the rest is noise from binary arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    /** Quoted text, colours and locales in brackets, and escaped signs. Elapsed time, as in [h], is none of these. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[(?![hmsHMS]++])[^]]*+]|[\\\\_*].|(?i:standard)");

    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");

    /** The first and last of each run of built-in date and time formats. From 27 on, most are East Asian or Thai. */
    private static final int[][] BUILT_IN_DATES = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

    private static final double LAST_DAY = 2_958_465;
    private static final int SECONDS_IN_A_DAY = 86_400;

    private final List<Boolean> isDateByStyle = new ArrayList<>();
    private final Map<Integer, String> codes = new HashMap<>();
    private boolean from1904;

    /** Says that the workbook counts its days from 1904, and not from 1900. */
    public void countFrom1904() {
        from1904 = true;
    }

    /** Adds one of the workbook's own formats. It must come before the styles that use it. */
    public void define(int format, String code) {
        codes.put(format, code);
    }

    /** Adds the next style, which shows numbers in this format. */
    public void addStyle(int format) {
        isDateByStyle.add(isDate(format));
    }

    /**
     * The text of a numeric cell in this style. A date is marked as one, since a level such as 1-2 that Excel turned into a
     * date must not pass for the number 45,000.
     */
    public String text(String stored, int style) {
        BigDecimal number;
        try {
            number = new BigDecimal(stored.strip());
        } catch (NumberFormatException e) {
            return stored;
        }
        if (style < isDateByStyle.size() && isDateByStyle.get(style)) {
            return CellText.date(date(number.doubleValue()));
        }
        return (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toString();
    }

    private String date(double days) {
        if (!(days >= 0 && days <= LAST_DAY)) {
            return "date " + days;
        }
        // Excel counts a 29 February 1900, so its first 60 days start one later.
        LocalDate start = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        LocalDateTime time = start.atStartOfDay().plusSeconds(Math.round(days * SECONDS_IN_A_DAY));
        if (days < 1) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private boolean isDate(int format) {
        String code = codes.get(format);
        if (code != null) {
            return DATE_PART.matcher(LITERALS.matcher(code).replaceAll("")).find();
        }
        return Arrays.stream(BUILT_IN_DATES).anyMatch(run -> format >= run[0] && format <= run[1]);
    }
}
