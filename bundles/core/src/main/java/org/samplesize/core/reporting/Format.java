package org.samplesize.core.reporting;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.samplesize.api.input.Choice;
import org.samplesize.api.result.Prose;
import org.samplesize.core.host.Services;

/** The formats of output, with the file endings that choose them. */
public enum Format implements Choice {
    TEXT("Plain text", "txt"),
    JSON("JSON, for programs", "json"),
    CSV("CSV, a row for each scenario", "csv"),
    MARKDOWN("Markdown report", "md", "markdown"),
    HTML("HTML report with charts", "html", "htm"),
    DOCX("Word report with charts", "docx"),
    SVG("Charts as SVG", "svg"),
    PNG("Charts as PNG", "png");

    private final String help;
    private final String ending;
    private final String otherEnding;

    Format(String help, String ending) {
        this(help, ending, ending);
    }

    Format(String help, String ending, String otherEnding) {
        this.help = help;
        this.ending = ending;
        this.otherEnding = otherEnding;
    }

    public static Optional<Format> ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.ending) || name.endsWith("." + format.otherEnding))
                .findFirst();
    }

    /** The usual endings, as ".txt, .json or ...". */
    public static String endings() {
        return Prose.either(
                Arrays.stream(values()).map(format -> "." + format.ending).toList());
    }

    @Override
    public String help() {
        return help;
    }

    public String ending() {
        return ending;
    }

    public boolean drawsCurves() {
        return this != TEXT && this != JSON && this != CSV;
    }

    public boolean isBinary() {
        return this == PNG || this == DOCX;
    }

    public ReportFormat writer() {
        if (this == DOCX) {
            Services.startGroup("word");
        }
        return Services.find(ReportFormat.class, "(format=" + word() + ")", "The format " + word());
    }
}
