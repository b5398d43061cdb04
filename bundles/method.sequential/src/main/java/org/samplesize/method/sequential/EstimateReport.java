package org.samplesize.method.sequential;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.method.sequential.rule.Basis;

/** A running study's estimates. A key holds a number for one exposure, and a list for several. */
final class EstimateReport {
    private final Interim interim;
    private final Inference inference;
    private final double z;
    private final String level;
    private final Map<Basis, List<Coefficient>> estimates = new EnumMap<>(Basis.class);

    EstimateReport(Interim interim, Inference inference) {
        this.interim = interim;
        this.inference = inference;
        z = inference.z();
        level = Prose.statedPercent(inference.level());
        for (Basis basis : Basis.values()) {
            estimates.put(basis, interim.evidence().estimates(basis));
        }
    }

    /** The normal approximation stands in where there is no exact posterior. */
    private List<Coefficient> on(Basis basis) {
        List<Coefficient> found = estimates.getOrDefault(basis, List.of());
        return found.isEmpty() && basis == Basis.POSTERIOR ? on(Basis.LAPLACE) : found;
    }

    void addTo(Result.Builder result) {
        List<Coefficient> likelihood = on(Basis.MLE);
        result.told("log-odds-ratios", "Log odds ratio", each(likelihood, Coefficient::mean))
                .told("standard-errors", "Standard error", each(likelihood, Coefficient::standardError))
                .told("odds-ratios", "Odds ratio", each(likelihood, estimate -> end(estimate, 0)))
                .told("lower", "Lower end for the odds ratio", each(likelihood, estimate -> end(estimate, -z)))
                .told("upper", "Upper end for the odds ratio", each(likelihood, estimate -> end(estimate, z)));
        addTable(result, Basis.MLE, "estimates", "Estimate from the data, with its " + level + " confidence interval");
        if (inference.tablePrior().isPresent() || inference.effectPriors().isPresent()) {
            result.told("posterior-mean", "Posterior mean", each(on(Basis.POSTERIOR), Coefficient::mean))
                    .told("posterior-variance", "Posterior variance", each(on(Basis.POSTERIOR), Coefficient::variance))
                    .told("laplace-mean", "Approximate posterior mean", each(on(Basis.LAPLACE), Coefficient::mean))
                    .told(
                            "laplace-variance",
                            "Approximate posterior variance",
                            each(on(Basis.LAPLACE), Coefficient::variance));
            String source = inference.tablePrior().isPresent() ? "exact posterior mean" : "posterior mode";
            addTable(
                    result,
                    Basis.POSTERIOR,
                    "posterior",
                    "With the prior: the " + source + ", and a " + level + " normal interval");
        }
        if (inference.basis() == Basis.LAPLACE && inference.tablePrior().isPresent()) {
            addTable(result, Basis.LAPLACE, "laplace", "The normal approximation, which the rule watches");
        }
    }

    /** The interval that the half-width rule promises: the estimate, and d on each side. */
    void addFixedWidth(Result.Builder result, double halfWidth) {
        List<Coefficient> reported = on(inference.basis());
        for (int j = 0; j < reported.size(); j++) {
            double weight = interim.terms().get(j).weight();
            if (weight > 0) {
                double mean = reported.get(j).mean();
                result.section("The " + level + " interval of the planned width, for the odds ratio")
                        .value("fixed-lower", "From", AdviceReport.finite(Math.exp(mean - halfWidth / weight)))
                        .value("fixed-upper", "To", AdviceReport.finite(Math.exp(mean + halfWidth / weight)));
            }
        }
    }

    /** The estimate that the rule watches comes first. With its leading space; empty if there is none. */
    String sentence() {
        Basis watched = inference.basis();
        if (watched == Basis.MLE) {
            return sentence(" The estimated odds ratio is ", Basis.MLE);
        }
        boolean exact = inference.watchesExactPosterior();
        String centre = exact ? "the posterior mean" : "the normal approximation to the posterior";
        return sentence(" From " + centre + " of its logarithm, the odds ratio is ", watched)
                + sentence(" The data alone, to which the target does not apply, give ", Basis.MLE);
    }

    private String sentence(String opening, Basis basis) {
        List<Coefficient> found = on(basis);
        String interval = basis == Basis.MLE ? " confidence interval " : " normal credible interval ";
        List<String> parts = IntStream.range(0, found.size())
                .filter(j -> interim.terms().get(j).weight() > 0)
                .mapToObj(j -> oddsRatio(found.get(j), 0).text()
                        + (found.size() > 1 ? " for " + interim.terms().get(j).name() : "")
                        + " (" + level + interval + oddsRatio(found.get(j), -z).text() + " to "
                        + oddsRatio(found.get(j), z).text() + ")")
                .toList();
        return parts.isEmpty() ? "" : opening + Prose.all(parts) + ".";
    }

    private void addTable(Result.Builder result, Basis basis, String key, String title) {
        List<Coefficient> found = on(basis);
        if (found.isEmpty()) {
            return;
        }
        result.table(new Table(
                key,
                title,
                List.of(
                        new Table.Column("term", "For"),
                        new Table.Column("odds-ratio", "Odds ratio"),
                        new Table.Column("lower", "From"),
                        new Table.Column("upper", "To"),
                        new Table.Column("log-odds-ratio", "Log odds ratio"),
                        new Table.Column(
                                "standard-error", basis == Basis.MLE ? "Standard error" : "Standard deviation")),
                IntStream.range(0, found.size())
                        .mapToObj(j -> List.of(
                                Value.of(interim.terms().get(j).name()),
                                oddsRatio(found.get(j), 0),
                                oddsRatio(found.get(j), -z),
                                oddsRatio(found.get(j), z),
                                Value.of(found.get(j).mean()),
                                Value.of(found.get(j).standardError())))
                        .toList()));
    }

    private static double end(Coefficient estimate, double standardErrors) {
        return Math.exp(estimate.mean() + standardErrors * estimate.standardError());
    }

    private static Value oddsRatio(Coefficient estimate, double standardErrors) {
        return AdviceReport.finite(end(estimate, standardErrors));
    }

    private static Value each(List<Coefficient> found, ToDoubleFunction<Coefficient> figure) {
        List<Value> values = found.stream()
                .map(estimate -> AdviceReport.finite(figure.applyAsDouble(estimate)))
                .toList();
        if (values.size() > 1) {
            return new Value.Sequence(values);
        }
        return values.isEmpty() ? Value.none() : values.get(0);
    }
}
