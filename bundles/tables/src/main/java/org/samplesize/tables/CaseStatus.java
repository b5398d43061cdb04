package org.samplesize.tables;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;

/** Tells cases from controls by the labels in a column. */
final class CaseStatus {
    private static final Set<String> CASES = Set.of("1", "yes", "y", "true", "t", "case", "cases", "checked");
    private static final Set<String> CONTROLS =
            Set.of("0", "no", "n", "false", "f", "control", "controls", "unchecked");

    private CaseStatus() {}

    static boolean isUsualCode(String label) {
        return CASES.contains(lowerCase(label)) || CONTROLS.contains(lowerCase(label));
    }

    /**
     * The rows that are cases.
     *
     * @throws InvalidInputException if a label could mean either status
     */
    static BitSet read(DataColumn column, int rows, Optional<String> caseLabel, Parameter<?> settledBy) {
        boolean byCodes = caseLabel.isEmpty()
                && IntStream.range(0, rows).allMatch(row -> column.isMissing(row) || hasPlainCode(column, row));
        Optional<String> named = caseLabel.map(CaseStatus::lowerCase);
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        BitSet cases = new BitSet(rows);
        for (int row = 0; row < rows; row++) {
            if (!column.isMissing(row)) {
                String label = byCodes ? column.code(row).orElseThrow() : lowerCase(column.label(row));
                firstRows.putIfAbsent(label, row);
                cases.set(row, named.isPresent() ? label.equals(named.get()) : CASES.contains(label));
            }
        }
        Optional<String> fault;
        if (named.isPresent()) {
            fault = checkNamed(column, firstRows, named.get(), settledBy);
        } else if (byCodes) {
            fault = checkLabelsAgree(column, firstRows, settledBy);
        } else {
            fault = checkKnown(column, firstRows, settledBy);
        }
        if (fault.isPresent()) {
            throw new InvalidInputException(settledBy, fault.get());
        }
        return cases;
    }

    /**
     * Whether the row's label has the code 0 or 1, so that the code can tell its status. The label "0" with the code 1 is an
     * exception: R and Stata's encode number a column's levels from 1, so that code says nothing of the status.
     */
    private static boolean hasPlainCode(DataColumn column, int row) {
        String code = column.code(row).orElse("");
        return code.equals("0") || (code.equals("1") && !column.label(row).equals("0"));
    }

    /** Finds a label that says the opposite of its code, such as "Case" for 0. */
    private static Optional<String> checkLabelsAgree(
            DataColumn column, Map<String, Integer> firstRowsByCode, Parameter<?> settledBy) {
        for (Map.Entry<String, Integer> first : firstRowsByCode.entrySet()) {
            String label = column.label(first.getValue());
            Set<String> opposite = CASES.contains(first.getKey()) ? CONTROLS : CASES;
            if (opposite.contains(lowerCase(label))) {
                return Optional.of(column.place(first.getValue()) + ": the label " + CellText.quote(label)
                        + " says the opposite of its code, " + first.getKey() + ". Say which marks a case with "
                        + settledBy.option() + ".");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> checkKnown(
            DataColumn column, Map<String, Integer> firstRows, Parameter<?> settledBy) {
        List<String> labels = List.copyOf(firstRows.keySet());
        String advice = labels.size() <= 2
                ? " Say which marks a case with " + settledBy.option() + "."
                : " Use 1/0, yes/no, true/false or case/control, and name a code for unknown with --missing.";
        return firstRows.entrySet().stream()
                .filter(first -> !CASES.contains(first.getKey()) && !CONTROLS.contains(first.getKey()))
                .findFirst()
                .map(first -> column.place(first.getValue()) + ": " + CellText.quote(column.label(first.getValue()))
                        + " could mean a case or a control. The column holds " + CellText.some(labels, 6) + "."
                        + advice);
    }

    private static Optional<String> checkNamed(
            DataColumn column, Map<String, Integer> firstRows, String named, Parameter<?> settledBy) {
        List<String> labels = List.copyOf(firstRows.keySet());
        if (labels.size() > 2) {
            int row = List.copyOf(firstRows.values()).get(2);
            return Optional.of(column.place(row) + ": " + CellText.quote(column.label(row))
                    + " is a third status. The column holds " + CellText.some(labels, 6)
                    + ". Use one label for cases and one for controls, and name a code for unknown with --missing.");
        }
        if (!labels.contains(named) && labels.size() == 2) {
            return Optional.of(settledBy.option() + ": no row has " + CellText.quote(named) + " in column "
                    + CellText.brief(column.name()) + ". Give " + CellText.brief(labels.get(0)) + " or "
                    + CellText.brief(labels.get(1)) + ".");
        }
        return Optional.empty();
    }

    private static String lowerCase(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
