package org.samplesize.foreign;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.tables.CellText;

/** Knows which display formats of each package mean dates or times, and writes their numbers as text that is no number. */
final class DateFormats {
    private static final LocalDateTime STATA_AND_SAS_EPOCH =
            LocalDate.of(1960, 1, 1).atStartOfDay();
    private static final LocalDateTime SPSS_EPOCH = LocalDate.of(1582, 10, 14).atStartOfDay();
    private static final double DAY = 86_400;

    /** About 30,000 years, in seconds. A larger number is not a real date, and may overflow one. */
    private static final double FURTHEST = 1e12;

    /** The letters after % in Stata. A %ty holds the year itself and a %tg any number, so neither is here. */
    private static final Pattern STATA = Pattern.compile("%-?(d|t[cCdwmqhb]).*");

    private static final Pattern SAS_DATE_TIMES =
            Pattern.compile("DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)"
                    + "|[BE]8601(D[NTXZ]|LX)|IS8601D[NTZ]|NLDATM\\w*|[A-Z]{3}DFDT");
    private static final Pattern SAS_TIMES =
            Pattern.compile("TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|([BE]|IS)8601(T[MXZ]|LZ)|NLTIM(E|AP)");
    private static final Pattern SAS_DATES = Pattern.compile(
            "DATE|DAY|DOWNAME|JULDAY|JULIAN|MONNAME|MONTH|MONYY|QTRR?|WEEK(DAT[EX]|DAY|[UVW])|WORDDAT[EX]|YEAR|YYMON"
                    + "|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPSZ]?|YYWEEK[UVW]|([BE]|IS)8601DA|NLDATE\\w*|MINGUO|NENGO"
                    + "|HE?B?DATE|PDJUL[GI]|[A-Z]{3}DF(DD|DE|DN|DWN|MN|MY|WDX|WKX)");

    private DateFormats() {}

    static Optional<DoubleFunction<String>> ofStata(String format) {
        Matcher matcher = STATA.matcher(format);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (matcher.group(1)) {
                    case "d", "td" -> days -> after(STATA_AND_SAS_EPOCH, days * DAY);
                    case "tc", "tC" -> millis -> after(STATA_AND_SAS_EPOCH, millis / 1000);
                    case "tw" -> weeks -> partOfYear(weeks, 52, "w");
                    case "tm" -> months -> partOfYear(months, 12, "m");
                    case "tq" -> quarters -> partOfYear(quarters, 4, "q");
                    case "th" -> halves -> partOfYear(halves, 2, "h");
                    default -> counted("business day");
                });
    }

    /** The type of an SPSS format is its third byte from the right. */
    static Optional<DoubleFunction<String>> ofSpss(int format) {
        return switch ((format >> 16) & 0xFF) {
            case 20, 22, 23, 24, 28, 29, 30, 38, 39, 41 -> Optional.of(seconds -> after(SPSS_EPOCH, seconds));
            case 21, 25, 40 -> Optional.of(DateFormats::clock);
            case 26 -> Optional.of(counted("weekday"));
            case 27 -> Optional.of(counted("month"));
            default -> Optional.empty();
        };
    }

    static Optional<DoubleFunction<String>> ofSas(String format) {
        String name = format.toUpperCase(Locale.ROOT).replaceFirst("[\\d.]+$", "");
        if (SAS_DATE_TIMES.matcher(name).matches()) {
            return Optional.of(seconds -> after(STATA_AND_SAS_EPOCH, seconds));
        } else if (SAS_TIMES.matcher(name).matches()) {
            return Optional.of(DateFormats::clock);
        } else if (SAS_DATES.matcher(name).matches()) {
            return Optional.of(days -> after(STATA_AND_SAS_EPOCH, days * DAY));
        }
        return Optional.empty();
    }

    private static String after(LocalDateTime epoch, double seconds) {
        if (!(Math.abs(seconds) < FURTHEST)) {
            return "date " + seconds;
        }
        LocalDateTime time = epoch.plusSeconds(Math.round(seconds));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private static String clock(double seconds) {
        return seconds >= 0 && seconds < DAY
                ? LocalTime.ofSecondOfDay((long) seconds).toString()
                : "time " + CellText.number(seconds);
    }

    /** Writes a number of weeks, months or the like since 1960 as Stata does: 2005m3. */
    private static String partOfYear(double parts, int inAYear, String letter) {
        long whole = (long) Math.floor(parts);
        return (STATA_AND_SAS_EPOCH.getYear() + Math.floorDiv(whole, inAYear))
                + letter
                + (Math.floorMod(whole, inAYear) + 1);
    }

    private static DoubleFunction<String> counted(String unit) {
        return number -> unit + " " + CellText.number(number);
    }
}
