package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;

/** The notes that all of a grid's answers share; then each warning and each reason for no answer, with its scenarios. */
final class GridRemarks {
    private static final int MOST_WARNINGS = 12;
    private static final int MOST_NAMED = 3;

    private GridRemarks() {}

    static List<Note> of(Sheet sheet) {
        List<Note> notes =
                new ArrayList<>(sheet.results().findFirst().map(Result::notes).orElse(List.of()));
        notes.removeIf(note -> note.warning()
                || !sheet.results().allMatch(result -> result.notes().contains(note)));
        notes.addAll(0, sheet.omissions());
        Map<String, List<Scenario>> byMessage = new LinkedHashMap<>();
        for (Scenario scenario : sheet.scenarios()) {
            scenario.warnings()
                    .forEach(message -> byMessage
                            .computeIfAbsent(message, unused -> new ArrayList<>())
                            .add(scenario));
        }
        byMessage.entrySet().stream()
                .limit(MOST_WARNINGS)
                .forEach(entry -> notes.add(
                        new Note(where(sheet, entry.getValue()) + ": " + entry.getKey(), /* warning= */ true)));
        if (byMessage.size() > MOST_WARNINGS) {
            notes.add(new Note(
                    "Other scenarios have " + Prose.count(byMessage.size() - (long) MOST_WARNINGS, "more warning")
                            + ". CSV and JSON output give them all.",
                    /* warning= */ true));
        }
        return notes;
    }

    private static String where(Sheet sheet, List<Scenario> scenarios) {
        if (scenarios.size() == sheet.scenarios().size()) {
            return "In every scenario";
        }
        return "With "
                + scenarios.stream().limit(MOST_NAMED).map(sheet::settings).collect(Collectors.joining("; with "))
                + (scenarios.size() > MOST_NAMED
                        ? "; and in " + Prose.whole(scenarios.size() - (long) MOST_NAMED) + " more"
                        : "");
    }
}
