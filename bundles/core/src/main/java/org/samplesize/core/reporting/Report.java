package org.samplesize.core.reporting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.scenario.Exhibit;
import org.samplesize.core.scenario.Published;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/**
 * What one run found, for a {@link ReportFormat} to write.
 *
 * @param title blank for a study that has none
 * @param note the user's own words on a study, which may be empty
 * @param listsCurves whether text and JSON should give the curves as numbers
 */
public record Report(String title, String note, List<Sheet> sheets, Origin origin, boolean listsCurves) {
    /** What was run. A study's JSON is an array, however few its scenarios. */
    public enum Origin {
        COMMAND,
        STUDY
    }

    public Report {
        title = title.isBlank() ? "Sample size" : title;
        sheets = List.copyOf(sheets);
    }

    public Report(String title, List<Sheet> sheets, Origin origin, boolean listsCurves) {
        this(title, "", sheets, origin, listsCurves);
    }

    /** Whether the calculations are better compared in an {@link #overview} than by tables that the study chose. */
    public boolean needsOverview() {
        return sheets.size() > 1
                && sheets.stream().allMatch(sheet -> sheet.exhibits().isEmpty());
    }

    /** The sentence on how the published figures compare with ours, if the study has any. */
    public Optional<String> agreement() {
        Published.Agreement all = sheets.stream()
                .flatMap(sheet -> sheet.exhibits().stream())
                .filter(Exhibit.Tabulated.class::isInstance)
                .map(table -> ((Exhibit.Tabulated) table).agreement())
                .reduce(Published.Agreement.NONE, Published.Agreement::plus);
        return all.equals(Published.Agreement.NONE) ? Optional.empty() : Optional.of(all.sentence());
    }

    /** The workbench's version. */
    public static String version() {
        return Optional.ofNullable(FrameworkUtil.getBundle(Report.class))
                .map(bundle -> bundle.getVersion().toString())
                .orElse("0.0.0");
    }

    public Stream<Scenario> scenarios() {
        return sheets.stream().flatMap(sheet -> sheet.scenarios().stream());
    }

    public boolean isStudy() {
        return origin == Origin.STUDY;
    }

    public boolean isOneScenario() {
        return !isStudy() && sheets.size() == 1 && !sheets.get(0).isGrid();
    }

    /** Each calculation's answer on a line, to compare them. */
    public Table overview() {
        return Table.of("overview", "Overview", sheets)
                .column(
                        "name",
                        "Calculation",
                        sheet -> Value.of(sheet.calculation().title()))
                .column("answer", "Answer", sheet -> Value.of(sheet.headline()))
                .build();
    }

    public ExitStatus status() {
        return statusOf(scenarios().map(scenario -> scenario.outcome().status()).collect(Collectors.toSet()));
    }

    /**
     * The status of a whole run, from those of its scenarios. An unattainable scenario counts as an answer, unless no
     * scenario has a real one.
     */
    public static ExitStatus statusOf(Set<ExitStatus> seen) {
        return Stream.of(ExitStatus.FAULT, ExitStatus.BAD_INPUT, ExitStatus.DONE, ExitStatus.UNATTAINABLE)
                .filter(seen::contains)
                .findFirst()
                .orElse(ExitStatus.DONE);
    }
}
