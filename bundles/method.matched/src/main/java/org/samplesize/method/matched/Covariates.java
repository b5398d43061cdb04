package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.Context;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.data.ColumnTerms;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.matched.analysis.CovariateModel;

/** The covariates of a matched study as the terms of its regression, and what a result says of them. */
final class Covariates {

    private static final int MOST_TERMS = 100;

    /** The limit on the number of subjects times the number of terms. */
    private static final double MOST_VALUES = 2e7;

    /** The limit on the steps of the exact likelihood times the square of the number of terms. */
    private static final double MOST_WORK = 2e9;

    private final StudyData data;
    private final List<Term> terms = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final CovariateModel regression;

    /** One term, and the column of the file that it comes from. */
    private record Term(String name, DataColumn source) {}

    /**
     * Reads the covariates and fits the model that has them alone. It refuses a model that would be too large once the
     * exposure's terms are added, and a column that tells nothing.
     */
    Covariates(StudyData data, int exposureTerms, Context context) {
        this.data = data;
        int[] rows = data.rows();
        List<double[]> columns = new ArrayList<>();
        requireSmall(exposureTerms + data.columns().covariates().size());
        for (DataColumn column : data.columns().covariates()) {
            context.checkCancelled();
            ColumnTerms read = new ColumnTerms(column, rows, FileOptions.ADJUST_FOR);
            Map<String, double[]> own = read.asCovariate();
            own.forEach((name, values) -> {
                terms.add(new Term(name, column));
                columns.add(data.membership().within(i -> values[i]));
            });
            notes.addAll(read.remarks());
            for (double[] values : own.values()) {
                if (own.size() == 1 && hasOverTwoValues(values)) {
                    TrendInformation.dominating(data, column, values, StatUtils.mean(values))
                            .ifPresent(doubtful -> notes.add(new Note(doubtful.warning(), /* warning= */ true)));
                }
            }
            requireSmall(exposureTerms + terms.size());
        }
        regression = new CovariateModel(data.membership(), columns, context);
        if (!columns.isEmpty() && regression.explainsAll()) {
            throw new InvalidInputException(
                    FileOptions.ADJUST_FOR,
                    "--adjust-for: in every set, the covariates alone tell the cases from the controls, so the"
                            + " exposure's odds ratio is not determined. Leave out any that is a result of the"
                            + " disease, or adjust for fewer.");
        }
        for (DataColumn column : data.columns().covariates()) {
            int[] own = IntStream.range(0, terms.size())
                    .filter(term -> terms.get(term).source().equals(column))
                    .toArray();
            if (Arrays.stream(own).allMatch(regression::isRedundant)) {
                boolean isConstant = Arrays.stream(own)
                        .allMatch(term -> Arrays.stream(columns.get(term)).allMatch(x -> x == 0));
                throw uninformative(FileOptions.ADJUST_FOR, column, isConstant);
            }
        }
        int[] inOrder = Arrays.stream(rows).sorted().toArray();
        List<DataColumn> read = data.columns().covariates();
        Replicates.map(
                        context,
                        read.size(),
                        j -> UnknownCodes.among(data.columns().table(), read.get(j), inOrder))
                .stream()
                .flatMap(Optional::stream)
                .forEach(doubtful -> notes.add(new Note(doubtful.warning(), /* warning= */ true)));
    }

    CovariateModel regression() {
        return regression;
    }

    /** Refuses an exposure that adds nothing to the covariates. */
    void requireInformative(CovariateModel.WithExposure model, long discordantSets) {
        if (model.df() == 0) {
            boolean isConstant = discordantSets == 0;
            throw uninformative(DataOptions.EXPOSURE_COLUMN, data.columns().exposure(), isConstant);
        }
    }

    void report(Result.Builder result, CovariateModel.WithExposure model, Estimates estimates) {
        result.notes(notes);
        if (terms.isEmpty()) {
            return;
        }
        List<String> names = terms.stream().map(Term::name).toList();
        estimates.add(
                result,
                new Estimates.Heading("covariate-odds-ratios", "Covariates' odds ratios, per unit", "term"),
                names,
                model::covariate);
        List<String> unbounded = IntStream.range(0, terms.size())
                .filter(term -> !model.covariate(term).isFinite())
                .mapToObj(term -> estimates.words(model.covariate(term)) + " for " + names.get(term))
                .toList();
        if (!unbounded.isEmpty()) {
            result.warning("Among the covariates, the odds ratio is " + Prose.all(unbounded) + "."
                    + (regression.isFinite()
                            ? ""
                            : " The covariates alone separate some cases from their controls, so there is no score test.")
                    + " Check its values, merge any rare categories, or leave the covariate out.");
        }
    }

    private static boolean hasOverTwoValues(double[] values) {
        return Arrays.stream(values).distinct().limit(3).count() == 3;
    }

    private void requireSmall(int count) {
        SetMembership membership = data.membership();
        if (count > MOST_TERMS || (double) count * membership.subjects() > MOST_VALUES) {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    "--data: " + Prose.count(membership.subjects(), "subject") + " with " + Prose.count(count, "term")
                            + " pass the limit of " + MOST_TERMS + " terms, or of " + Prose.number(MOST_VALUES)
                            + " values. Merge levels, or adjust for less.");
        } else if (membership.steps() * (count + 1) * (count + 1) > MOST_WORK) {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    "--data: the sets are too large for the exact likelihood with " + Prose.count(count, "term")
                            + ". Use finer sets or fewer terms. In large strata, an ordinary logistic regression"
                            + " with a term for each gives nearly the same answer.");
        }
    }

    private static InvalidInputException uninformative(Parameter<?> option, DataColumn column, boolean isConstant) {
        return new InvalidInputException(
                option,
                option + ": " + column.name()
                        + (isConstant
                                ? " is constant within every set, as a matching factor is, so the sets tell nothing of it."
                                : " is collinear within sets with other columns of the model, so their effects"
                                        + " cannot be told apart.")
                        + " Leave it out, or name another column.");
    }
}
