package org.samplesize.method.logistic.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.regression.Rows;

/**
 * The terms of an analysis.
 *
 * @param coding turns a study's variables into the terms, with the tested ones last and any columns of noise just before those
 * @param df how many terms are tested
 * @param step the change in the last term for which its odds ratio is stated
 * @param cells adds the rows up into the cells that must be well filled for a large-sample test to hold
 */
public record Terms(UnaryOperator<Rows> coding, int df, double step, UnaryOperator<Rows> cells) {
    /**
     * Tests the exposure's score, whose column follows those of any confounders. The cells whose expected counts are checked are
     * the subjects in the reference category and all other subjects, or one pooled cell for a measured exposure.
     */
    public static Terms trend(Exposure exposure) {
        return new Terms(
                rows -> afterConfounders(rows, List.of(exposure.score())),
                1,
                exposure.step(),
                rows -> Margins.byPresence(rows, Math.min(1, exposure.levels())));
    }

    /** The exposure's score alone. */
    public static Terms crude(Exposure exposure) {
        Terms trend = trend(exposure);
        return new Terms(rows -> trend.of(rows.withColumns(rows.columns().subList(0, 1))), 1, trend.step, trend.cells);
    }

    /** Tests an indicator of each exposure category but the reference. Their columns follow those of any confounders. */
    public static Terms categorical(int levels) {
        List<DoubleUnaryOperator> indicators = IntStream.range(1, levels)
                .<DoubleUnaryOperator>mapToObj(level -> value -> value == level ? 1 : 0)
                .toList();
        return new Terms(
                rows -> afterConfounders(rows, indicators), levels - 1, 1, rows -> Margins.byLevel(rows, levels));
    }

    /** A gene, an exposure and their product, of which one is tested. The gene is the first variable. */
    public static Terms twoFactors(Term tested, Exposure exposure) {
        int place = List.of(Term.GENE, Term.EXPOSURE, Term.INTERACTION).indexOf(tested);
        UnaryOperator<Rows> coding = rows -> {
            List<double[]> terms = new ArrayList<>(
                    List.of(rows.column(0), rows.column(1), MathArrays.ebeMultiply(rows.column(0), rows.column(1))));
            terms.add(terms.remove(place));
            return rows.withColumns(terms);
        };
        return new Terms(coding, 1, tested == Term.GENE ? 1 : 1 / exposure.step(), byBothFactors(exposure));
    }

    /**
     * Tests the exposure among cases alone, with the gene as a binomial outcome. {@code trials} is 2 if alleles are counted,
     * and 1 if the gene is present or absent.
     */
    public static Terms caseOnly(int trials, Exposure exposure) {
        UnaryOperator<Rows> coding = rows -> {
            double[] failures = new double[rows.size()];
            Arrays.setAll(failures, i -> rows.cases()[i] * (trials - rows.column(0)[i]));
            return new Rows(List.of(rows.column(1)), MathArrays.ebeMultiply(rows.cases(), rows.column(0)), failures);
        };
        return new Terms(coding, 1, 1 / exposure.step(), byBothFactors(exposure));
    }

    /** The same rows, with the terms as their columns. */
    public Rows of(Rows variables) {
        return coding.apply(variables);
    }

    private static UnaryOperator<Rows> byBothFactors(Exposure exposure) {
        return rows -> Margins.byPresence(rows, exposure.kind() == Exposure.Kind.LEVELS ? 2 : 1);
    }

    private static Rows afterConfounders(Rows rows, List<DoubleUnaryOperator> codes) {
        List<double[]> terms =
                new ArrayList<>(rows.columns().subList(1, rows.columns().size()));
        double[] exposure = rows.column(0);
        for (DoubleUnaryOperator code : codes) {
            double[] term = new double[exposure.length];
            for (int i = 0; i < term.length; i++) {
                term[i] = code.applyAsDouble(exposure[i]);
            }
            terms.add(term);
        }
        return rows.withColumns(terms);
    }
}
