package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;

/** The options that name the columns of a file with a row for each subject. */
public final class FileOptions {

    /** The option {@code --case-column}, whose default is "case". */
    public static final Parameter<String> CASE_COLUMN =
            column("case", "The column of case status: 1/0, yes/no, true/false or case/control.");
    /** The option {@code --case-label}, to pass to {@link DataColumn#cases}. */
    public static final Parameter<String> CASE_LABEL = Parameter.of(
                    "case-label",
                    "Code for a case",
                    TextType.NAME,
                    "What marks a case, if status has other codes, such as 1 and 2.")
            .advanced()
            .under(Heading.DATA);
    /** The option {@code --adjust-for}, which {@link #confounders} reads. */
    public static final Parameter<List<String>> ADJUST_FOR = Parameter.of(
                    "adjust-for",
                    "Columns to adjust for",
                    TextsType.NAMES,
                    "The columns of the confounders. Numbers enter linearly, and words as categories.")
            .namingColumns();

    /** The option {@code --categorical}, which takes effect through {@link #subjects}. */
    public static final Parameter<List<String>> CATEGORICAL = Parameter.of(
                    "categorical",
                    "Categorical columns",
                    TextsType.NAMES,
                    "The columns whose numbers only name levels, such as wards 1, 2 and 3. They enter as categories.")
            .namingColumns();
    /** The option {@code --count-column}, which takes effect through {@link #subjects}. */
    public static final Parameter<String> COUNT_COLUMN = Parameter.of(
                    "count-column",
                    "Count column",
                    TextType.NAME,
                    "For a file with a row for each group of like subjects: the column that says how many they are.")
            .namingColumns();

    private FileOptions() {}

    /**
     * The file with a row for each subject, as {@link #COUNT_COLUMN} and {@link #CATEGORICAL} say to read it.
     *
     * @throws InvalidInputException if either names a column that the file lacks, or if the counts are not whole numbers
     *     that add up to between 1 and 2,000,000
     */
    public static DataTable subjects(DataTable file, Inputs inputs) {
        return new SubjectTable(file, inputs);
    }

    /**
     * The paragraph's sentences on how a file was read: one for each of the options here, {@code --exposed-label} and {@code
     * --missing} that the user gave. {@link #ADJUST_FOR} is left for the method to state with its model.
     */
    public static List<Sentence> sentences(Inputs inputs) {
        return Stream.of(
                        sentence(inputs, CASE_COLUMN, name -> "Case status is read from the column " + name + "."),
                        sentence(inputs, CASE_LABEL, label -> "A case is coded as '" + label + "'."),
                        sentence(
                                inputs,
                                ExposureCoding.EXPOSED_LABEL,
                                labels -> "Exposure is coded as " + either(labels) + "."),
                        sentence(
                                inputs,
                                COUNT_COLUMN,
                                name -> "The column " + name + " gives the number of subjects in each row."),
                        sentence(
                                inputs,
                                CATEGORICAL,
                                names -> "The values of " + Prose.all(names) + " are taken as categories."),
                        sentence(
                                inputs,
                                DataType.MISSING,
                                codes -> "Values coded " + either(codes) + " are taken as missing."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Makes the option {@code --NAME-column}, whose default is the name itself. */
    public static Parameter<String> column(String name, String help) {
        return Parameter.of(name + "-column", Prose.capitalised(name) + " column", TextType.NAME, help)
                .withDefault(name)
                .namingColumns();
    }

    /**
     * The columns that {@link #ADJUST_FOR} names, in that order. There are none if it was not given.
     *
     * @throws InvalidInputException if a column is not in the file, is named twice, or is among those in use
     */
    public static List<DataColumn> confounders(DataTable table, List<DataColumn> inUse, Inputs inputs) {
        Set<String> seen = inUse.stream().map(DataColumn::name).collect(Collectors.toCollection(HashSet::new));
        List<DataColumn> columns = new ArrayList<>();
        for (String name : inputs.find(ADJUST_FOR).orElse(List.of())) {
            DataColumn column = table.column(name, ADJUST_FOR);
            if (!seen.add(column.name())) {
                throw new InvalidInputException(
                        ADJUST_FOR,
                        "--adjust-for: the column " + column.name() + " is already in use. Name each column once.");
            }
            columns.add(column);
        }
        return columns;
    }

    private static <T> Optional<Sentence> sentence(Inputs inputs, Parameter<T> option, Function<T, String> text) {
        if (!inputs.isGiven(option)) {
            return Optional.empty();
        }
        return Optional.of(Sentence.design(text.apply(inputs.get(option))).stating(option));
    }

    private static String either(List<String> codes) {
        return Prose.either(codes.stream().map(code -> "'" + code + "'").toList());
    }
}
