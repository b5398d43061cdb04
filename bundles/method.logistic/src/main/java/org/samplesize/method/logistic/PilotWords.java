package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** What a result says of the fit to a pilot. */
record PilotWords(PilotFit fit) {

    /** The pilot's size: "40 cases and 80 controls". */
    String groups() {
        return Prose.count(Math.round(fit.rows().caseTotal()), "case") + " and "
                + Prose.count(Math.round(fit.rows().controlTotal()), "control");
    }

    /** The name of the exposure's {@link #average}: "the share exposed", or "the mean of age". */
    String averageName() {
        return fit.exposure().isIndicator()
                ? "the share exposed"
                : "the mean of " + fit.exposure().name();
    }

    /** A mean of the scaled exposure, as a percentage or in the file's own units. */
    String average(double scaledMean) {
        PilotFit.Term exposure = fit.exposure();
        return exposure.isIndicator()
                ? Prose.percent(scaledMean)
                : Prose.number(exposure.origin() + exposure.unit() * scaledMean);
    }

    /** A sentence for the protocol on the pilot's exposure and its confounders' odds ratios. */
    String findings() {
        String words = "In the pilot, " + averageName() + " was "
                + averageAmong(fit.rows().cases()) + " among cases and "
                + averageAmong(fit.rows().controls()) + " among controls";
        List<String> ratios = new ArrayList<>();
        for (int j = 1; j < fit.terms().size(); j++) {
            // The odds ratio is for the term's own step. One for a unit of the file could overflow, or round to 1.
            ratios.add(Prose.number(Math.exp(fit.logOddsRatio(j)))
                    + step(fit.terms().get(j)));
        }
        if (!ratios.isEmpty()) {
            words += ", and the adjusted odds ratio was " + Prose.all(ratios);
        }
        return words + ".";
    }

    Table table() {
        List<PilotFit.Term> terms = fit.terms();
        return Table.ofRows("pilot", "Odds ratios in the pilot, per unit", terms.size())
                .column("term", "Term", j -> Value.of(terms.get(j).name()))
                .column("odds-ratio", "Odds ratio", j -> {
                    double ratio = Math.exp(fit.logOddsRatio(j) / terms.get(j).unit());
                    return Double.isFinite(ratio) ? Value.of(ratio) : Value.none();
                })
                .column("use", "In the plan", j -> Value.of(j == 0 ? "replaced" : "kept"))
                .build();
    }

    private String averageAmong(double[] counts) {
        return average(MathArrays.linearCombination(counts, fit.rows().column(0)) / StatUtils.sum(counts));
    }

    /** The step that a term's coefficient is for, to follow an odds ratio. */
    private static String step(PilotFit.Term term) {
        if (term.isIndicator()) {
            return " for " + term.name();
        } else if (term.isBinary()) {
            return " for " + term.name() + " of " + Prose.number(term.origin() + term.unit()) + " against "
                    + Prose.number(term.origin());
        }
        return " per standard deviation (" + Prose.number(term.unit()) + ") of " + term.name();
    }
}
