package org.samplesize.method.logistic;

import java.util.ArrayList;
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
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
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

        double origin() {
            return origin;
        }

        double unit() {
            return unit;
        }

        boolean isBinary() {
            return isBinary;
        }

        /** What {@link #average} gives: "the share exposed", or "the mean of age". */
        String summary() {
            return isIndicator() ? "the share exposed" : "the mean of " + name;
        }

        /** A mean of the scaled values, as a percentage or in the file's own units. */
        String average(double scaledMean) {
            return isIndicator() ? Prose.percent(scaledMean) : Prose.number(origin + unit * scaledMean);
        }

        /** The step that the term's coefficient is for, to follow an odds ratio. */
        private String step() {
            if (isIndicator()) {
                return " for " + name;
            } else if (isBinary) {
                return " for " + name + " of " + Prose.number(origin + unit) + " against " + Prose.number(origin);
            }
            return " per standard deviation (" + Prose.number(unit) + ") of " + name;
        }

        private boolean isIndicator() {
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

    int terms() {
        return terms.size();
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

    /** "40 cases and 80 controls". */
    String groups() {
        return Prose.count(Math.round(rows.caseTotal()), "case") + " and "
                + Prose.count(Math.round(rows.controlTotal()), "control");
    }

    /** A sentence for the protocol on the pilot's exposure and its confounders' odds ratios. */
    String findings() {
        Term exposure = exposure();
        String words = "In the pilot, " + exposure.summary() + " was " + exposure.average(meanExposure(rows.cases()))
                + " among cases and " + exposure.average(meanExposure(rows.controls())) + " among controls";
        List<String> ratios = new ArrayList<>();
        for (int j = 1; j < terms.size(); j++) {
            Term term = terms.get(j);
            // An odds ratio per unit can overflow, or round to 1, where the unit is far from the term's spread.
            double ratio = Math.exp(fit.estimates()[j + 1]);
            ratios.add(Prose.number(ratio) + term.step());
        }
        if (!ratios.isEmpty()) {
            words += ", and the adjusted odds ratio was " + Prose.all(ratios);
        }
        return words + ".";
    }

    private double meanExposure(double[] counts) {
        return MathArrays.linearCombination(counts, rows.column(0)) / StatUtils.sum(counts);
    }

    Table table() {
        double[] estimates = fit.estimates();
        return Table.ofRows("pilot", "Odds ratios in the pilot, per unit", terms.size())
                .column("term", "Term", j -> Value.of(terms.get(j).name))
                .column("odds-ratio", "Odds ratio", j -> {
                    double ratio = Math.exp(estimates[j + 1] / terms.get(j).unit);
                    return Double.isFinite(ratio) ? Value.of(ratio) : Value.none();
                })
                .column("use", "In the plan", j -> Value.of(j == 0 ? "replaced" : "kept"))
                .build();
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
