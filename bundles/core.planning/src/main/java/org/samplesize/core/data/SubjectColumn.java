package org.samplesize.core.data;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.Parameter;

/**
 * A column of a {@link SubjectTable}.
 *
 * @param fileRow gives the row of the file that a subject is in
 * @param isCategorical whether the user said that its numbers are only the names of levels
 */
record SubjectColumn(DataColumn inFile, IntUnaryOperator fileRow, boolean isCategorical) implements DataColumn {

    static boolean isCategorical(DataColumn column) {
        return column instanceof SubjectColumn own && own.isCategorical;
    }

    @Override
    public String name() {
        return inFile.name();
    }

    @Override
    public boolean isMissing(int row) {
        return inFile.isMissing(fileRow.applyAsInt(row));
    }

    @Override
    public boolean isNumeric() {
        return !isCategorical && inFile.isNumeric();
    }

    @Override
    public String label(int row) {
        return inFile.label(fileRow.applyAsInt(row));
    }

    @Override
    public Optional<String> code(int row) {
        return inFile.code(fileRow.applyAsInt(row));
    }

    @Override
    public double number(int row) {
        return inFile.number(fileRow.applyAsInt(row));
    }

    @Override
    public long count(int row) {
        return inFile.count(fileRow.applyAsInt(row));
    }

    @Override
    public IntPredicate cases(Optional<String> caseLabel, Parameter<?> settledBy) {
        IntPredicate isCase = inFile.cases(caseLabel, settledBy);
        return row -> isCase.test(fileRow.applyAsInt(row));
    }

    @Override
    public String place(int row) {
        return inFile.place(fileRow.applyAsInt(row));
    }

    @Override
    public DataColumn asNames() {
        return new SubjectColumn(inFile.asNames(), fileRow, isCategorical);
    }

    @Override
    public DataColumn asStatus() {
        return new SubjectColumn(inFile.asStatus(), fileRow, isCategorical);
    }
}
