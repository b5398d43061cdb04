package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.core.data.DoubtfulRows;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.method.sequential.regression.RegressionEvidence;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StudyRules;

/**
 * The rows of a running study that the user should check before acting on the advice.
 *
 * @param decisiveRows "rows 6 and 12", if the target is met with the doubtful rows and missed without them
 */
record Doubts(List<String> warnings, Optional<String> decisiveRows) {
    static final Doubts NONE = new Doubts(List.of(), Optional.empty());

    static Doubts of(Interim interim, StudyFile file, StudyRules design, Inference inference) {
        DataTable table = file.table();
        List<DoubtfulRows> found = find(table, file, interim.evidence());
        SortedSet<Integer> rows = new TreeSet<>();
        found.forEach(doubtful -> rows.addAll(doubtful.rows()));
        List<String> warnings =
                new ArrayList<>(found.stream().map(DoubtfulRows::warning).toList());
        if (rows.isEmpty() || design.status(interim.evidence()) != StudyRules.Status.TARGET_MET) {
            return new Doubts(warnings, Optional.empty());
        }
        Evidence rest = Interim.evidenceOf(file.without(rows), inference, design.batching());
        if (rest.cases() > 0 && rest.controls() > 0 && design.target().isMet(rest)) {
            return new Doubts(warnings, Optional.empty());
        }
        String words = DoubtfulRows.words(table, List.copyOf(rows));
        warnings.add("Without " + words + " the target is not met. Do not stop before checking.");
        return new Doubts(warnings, Optional.of(words));
    }

    private static List<DoubtfulRows> find(DataTable table, StudyFile file, Evidence evidence) {
        int[] rows = file.rows().stream().mapToInt(Integer::intValue).toArray();
        List<DoubtfulRows> found = new ArrayList<>();
        file.sources().stream()
                .distinct()
                .forEach(column -> UnknownCodes.among(table, column, rows).ifPresent(found::add));
        for (int term = 0; term < file.terms().size(); term++) {
            // A column of only two values is not searched for outliers: its standard error already shows if one value
            // is rare.
            boolean measured =
                    Arrays.stream(file.columns().get(term)).distinct().limit(3).count() > 2;
            if (measured && file.terms().get(term).weight() > 0 && evidence instanceof RegressionEvidence regression) {
                DataColumn column = file.sources().get(term);
                regression
                        .informationByRow(term)
                        .flatMap(information -> DoubtfulRows.dominating(table, column, rows, information))
                        .ifPresent(found::add);
            }
        }
        return found;
    }
}
