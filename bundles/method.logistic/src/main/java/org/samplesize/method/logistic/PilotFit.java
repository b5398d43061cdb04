package org.samplesize.method.logistic;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.Context;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.NormalEquations;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Patterns;

/** The logistic regression of a pilot's case status on its exposure and confounders. */
final class PilotFit {

    private static final int MOST_STEPS = 50;

    /**
     * Once this little deviance is left to gain, a finite fit takes tiny steps, while a fit to separated data still takes
     * long ones.
     */
    private static final double NEARLY_SETTLED = 1e-5;

    private static final double LONG_STEP = 0.1;

    /**
     * One term, with the option that brought it in. The regression is on (value - origin) / unit: zeros and ones if there are
     * two values, and otherwise standard.
     */
    static final class Term {
        private final String name;
        private final Parameter<?> namedBy;
        private final double[] scaled;
        private final double origin;
        private final double unit;
        private final boolean isBinary;

        Term(String name, Parameter<?> namedBy, double[] values) {
            this.name = name;
            this.namedBy = namedBy;
            double least = StatUtils.min(values);
            double most = StatUtils.max(values);
            if (most - least < 1e-30) {
                throw refusal(
                        "has one value in all complete rows, so it tells nothing. Name another column, or leave it out.");
            }
            isBinary = Arrays.stream(values).allMatch(value -> value == least || value == most);
            origin = isBinary ? least : StatUtils.mean(values);
            unit = isBinary ? most - least : Math.sqrt(StatUtils.populationVariance(values));
            scaled = new double[values.length];
            Arrays.setAll(scaled, i -> (values[i] - origin) / unit);
        }

        String name() {
            return name;
        }

        double origin() {
            return origin;
        }

        double unit() {
            return unit;
        }

        boolean isBinary() {
            return isBinary;
        }

        /** Whether the term is 0 or 1 in the file itself. */
        boolean isIndicator() {
            return isBinary && origin == 0 && unit == 1;
        }

        private InvalidInputException refusal(String words) {
            return new InvalidInputException(namedBy, namedBy + ": in the pilot, " + name + " " + words);
        }
    }

    private final List<Term> terms;
    private final Rows rows;
    private final GroupedFit fit;

    private PilotFit(List<Term> terms, Rows rows, GroupedFit fit) {
        this.terms = terms;
        this.rows = rows;
        this.fit = fit;
    }

    /**
     * Fits the terms, of which the exposure is the first. Refuses, by name, one that is redundant or has an infinite odds
     * ratio.
     */
    static PilotFit of(List<Term> terms, double[] cases, Context context) {
        Rows rows = new Rows(
                        terms.stream().map(term -> term.scaled).toList(),
                        cases,
                        Arrays.stream(cases).map(y -> 1 - y).toArray())
                .merged();
        double[] start = new double[terms.size() + 1];
        start[0] = Math.log(rows.caseTotal() / rows.controlTotal());
        GroupedFit at = GroupedFit.at(rows, start);
        new PilotFit(terms, rows, at).requireDistinct();
        for (int steps = 0; steps < MOST_STEPS && at.decrement() > NEARLY_SETTLED; steps++) {
            context.checkCancelled();
            at = at.next();
        }
        new PilotFit(terms, rows, at).requireFinite();
        return new PilotFit(terms, rows, at.change() > 1e-7 ? at.next() : at);
    }

    Term exposure() {
        return terms.get(0);
    }

    List<Term> terms() {
        return terms;
    }

    /** The adjusted log odds ratio for one {@link Term#unit} of the term at this index. */
    double logOddsRatio(int term) {
        return fit.estimates()[term + 1];
    }

    /** The pilot's subjects, with the scaled terms as the columns. */
    Rows rows() {
        return rows;
    }

    double caseShare() {
        return rows.caseTotal() / (rows.caseTotal() + rows.controlTotal());
    }

    /** The people who stay well, from whom a case-control study draws its controls. */
    Patterns controls() {
        return patterns(0);
    }

    /**
     * Everybody in a population with this risk. A case-control pilot has too many cases, and with them too much of whatever
     * goes with the outcome, so its cases are weighted until it has the risk.
     */
    Patterns cohort(Risk risk) {
        double[] estimates = fit.estimates();
        double pilotLogOdds = risk.isOverall()
                ? Math.log(rows.caseTotal() / rows.controlTotal())
                : estimates[0]
                        - IntStream.range(0, terms.size())
                                .mapToDouble(j -> estimates[j + 1] * terms.get(j).origin / terms.get(j).unit)
                                .sum();
        return patterns(risk.value() / (1 - risk.value()) / LogisticFitter.odds(pilotLogOdds));
    }

    /**
     * The patterns with the confounders' effects alone. A row's subjects are split into cases and controls by their fitted
     * chance, and a case counts this many times as much as a control.
     */
    private Patterns patterns(double caseWeight) {
        double[] estimates = fit.estimates();
        double[] fitted = GroupedFit.logOdds(rows, estimates);
        double[] shares = new double[rows.size()];
        for (int i = 0; i < shares.length; i++) {
            double odds = LogisticFitter.odds(fitted[i]);
            shares[i] = (rows.cases()[i] + rows.controls()[i]) * (1 + caseWeight * odds) / (1 + odds);
        }
        // The log odds ratios are against the file's own zeros, which is where a baseline risk holds.
        estimates[0] = IntStream.range(1, terms.size())
                .mapToDouble(j -> estimates[j + 1] * terms.get(j).origin / terms.get(j).unit)
                .sum();
        estimates[1] = 0;
        return new Patterns(rows.columns(), MathArrays.normalizeArray(shares, 1), GroupedFit.logOdds(rows, estimates));
    }

    /** A baseline risk holds where every term is 0, which for age or year is nobody. */
    void requireZeros() {
        for (Term term : terms) {
            double zero = -term.origin / term.unit;
            if (zero < StatUtils.min(term.scaled) - 1e-9 || zero > StatUtils.max(term.scaled) + 1e-9) {
                throw new InvalidInputException(
                        Risk.BASELINE,
                        "--baseline-risk is the risk where every term is 0, but in the pilot " + term.name
                                + " is never near 0. Give --overall-risk instead.");
            }
        }
    }

    private void requireDistinct() {
        for (int j = 1; j < terms.size(); j++) {
            if (fit.information().isRedundant(j + 1)) {
                throw terms.get(j)
                        .refusal("is collinear with " + Prose.all(names(explaining(j)))
                                + ", so their effects cannot be told apart. Leave one out.");
            }
        }
    }

    /** The earlier terms that a redundant one is made of. */
    private List<Term> explaining(int redundant) {
        double[] ones = new double[rows.size()];
        Arrays.fill(ones, 1);
        double[] parts =
                new NormalEquations(rows.columns().subList(0, redundant), ones, rows.column(redundant)).solution();
        return IntStream.range(0, redundant)
                .filter(j -> Math.abs(parts[j + 1]) > 1e-3)
                .mapToObj(terms::get)
                .toList();
    }

    private void requireFinite() {
        if (fit.change() < LONG_STEP
                && fit.decrement() <= NEARLY_SETTLED
                && fit.information().rankFrom(0) == terms.size() + 1) {
            return;
        }
        List<Term> alone = IntStream.range(0, terms.size())
                .filter(this::separatesAlone)
                .mapToObj(terms::get)
                .toList();
        double longest = IntStream.range(0, terms.size())
                .mapToDouble(j -> Math.abs(fit.step(j + 1)))
                .max()
                .orElseThrow();
        List<Term> stillMoving = IntStream.range(0, terms.size())
                .filter(j -> fit.information().isRedundant(j + 1) || Math.abs(fit.step(j + 1)) >= LONG_STEP * longest)
                .mapToObj(terms::get)
                .toList();
        List<Term> blamed = alone.isEmpty() ? stillMoving : alone.subList(0, 1);
        String others = blamed.size() > 1 ? "with " + Prose.all(names(blamed.subList(1, blamed.size()))) + " " : "";
        throw blamed.get(0)
                .refusal(others + "separates some or all of the cases from the controls, so an odds ratio is infinite."
                        + " Leave the column out, merge its rare categories, or use a larger pilot.");
    }

    private boolean separatesAlone(int term) {
        DoubleSummaryStatistics ofCases = values(term, rows.cases());
        DoubleSummaryStatistics ofControls = values(term, rows.controls());
        return ofCases.getMin() >= ofControls.getMax() || ofControls.getMin() >= ofCases.getMax();
    }

    private DoubleSummaryStatistics values(int term, double[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToDouble(i -> rows.column(term)[i])
                .summaryStatistics();
    }

    private static List<String> names(List<Term> some) {
        return some.stream().map(term -> term.name).toList();
    }
}
