package org.samplesize.method.matched;

import java.util.List;
import java.util.Locale;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.core.design.Options;

/** The options of {@code matched-test}. */
final class DataOptions {
    static final Parameter<DataTable> DATA = Parameter.of(
            "data", "Data file", DataType.FILE, "A row for each subject, with its set, case status and exposure.");
    static final Parameter<String> SET_COLUMN =
            column("set", "The column that tells which matched set a subject is in.");
    static final Parameter<String> CASE_COLUMN =
            column("case", "The column of case status: 1/0, yes/no, true/false or case/control.");
    static final Parameter<String> EXPOSURE_COLUMN =
            column("exposure", "The column of exposure levels, as numbers or words.");
    static final Parameter<String> REFERENCE = Parameter.of(
            "reference",
            "Reference level",
            TextType.NAME,
            "The level with which the others are compared. Left out, it is the first in order, or the one that says no.");
    static final Parameter<List<String>> ORDER = Parameter.of(
            "order",
            "Order of levels",
            TextsType.NAMES,
            "All levels from lowest to highest. The trend test needs this if they are words.");
    static final Parameter<List<Double>> SCORES = MatchedFamily.SCORES.withHelp(
            "The dose of each level for the trend, in the levels' order. Left out, they are the levels"
                    + " themselves, or 0, 1, 2"
                    + " and so on with --order.");
    static final Parameter<Double> LEVEL = Options.LEVEL.withHelp("The confidence level of the intervals.");
    static final Parameter<String> CASE_LABEL = Parameter.of(
                    "case-label",
                    "Label of a case",
                    TextType.NAME,
                    "What marks a case, if status has other codes, such as 1 and 2.")
            .advanced();

    private DataOptions() {}

    private static Parameter<String> column(String name, String help) {
        String label = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + " column";
        return Parameter.of(name + "-column", label, TextType.NAME, help).withDefault(name);
    }
}
