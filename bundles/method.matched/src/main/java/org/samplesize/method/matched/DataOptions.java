package org.samplesize.method.matched;

import java.util.List;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.LevelOptions;

/** The options of {@code matched-test}. */
final class DataOptions {
    static final Parameter<DataTable> DATA = Parameter.of(
                    "data",
                    "Data file",
                    DataType.FILE,
                    "A row for each subject, with its set, case status and exposure.")
            .under(Heading.DATA);
    static final Parameter<String> SET_COLUMN =
            FileOptions.column("set", "The column that tells which matched set a subject is in.");
    static final Parameter<String> CASE_COLUMN = FileOptions.CASE_COLUMN;
    static final Parameter<String> EXPOSURE_COLUMN = FileOptions.column(
            "exposure", "The column of the exposure: its levels as numbers or words, or a measurement.");

    /** What the exposure column holds. */
    enum ExposureType implements Choice {
        CATEGORICAL,
        CONTINUOUS;

        @Override
        public String help() {
            return this == CATEGORICAL
                    ? "levels, each with its own odds ratio"
                    : "a measurement, with one odds ratio per unit";
        }
    }

    /** How many cases a set may have. */
    enum CasesPerSet implements Choice {
        ONE,
        SEVERAL;

        @Override
        public String help() {
            return this == ONE ? "a second case is refused as a slip" : "any number, as in pooled sets or strata";
        }
    }

    static final Parameter<ExposureType> EXPOSURE_TYPE = Parameter.choice(
                    "exposure-type", "Kind of exposure", ExposureType.CATEGORICAL, "What the exposure column holds.")
            .under(Heading.DATA);
    static final Condition HAS_LEVELS = EXPOSURE_TYPE.is(ExposureType.CATEGORICAL);
    static final Parameter<CasesPerSet> CASES_PER_SET = Parameter.choice(
                    "cases-per-set", "Cases in a set", CasesPerSet.ONE, "How many cases a set may have.")
            .under(Heading.DATA);
    static final Parameter<String> REFERENCE = Parameter.of(
                    "reference",
                    "Reference level",
                    TextType.NAME,
                    "The level with which the others are compared. Left out, it is the first in order, or the one that says no.")
            .under(Heading.DATA);
    static final Parameter<List<String>> ORDER = Parameter.of(
                    "order",
                    "Order of levels",
                    TextsType.NAMES,
                    "All levels from lowest to highest. The trend test needs this if they are words.")
            .under(Heading.DATA);
    static final Parameter<List<Double>> SCORES = LevelOptions.SCORES.withHelp(
            "The dose of each level for the trend, in the levels' order. Left out, they are the levels"
                    + " themselves, or 0, 1, 2"
                    + " and so on with --order.");
    static final Parameter<Double> LEVEL = Options.LEVEL.withHelp("The confidence level of the intervals.");
    static final Parameter<String> CASE_LABEL = FileOptions.CASE_LABEL;

    private DataOptions() {}
}
