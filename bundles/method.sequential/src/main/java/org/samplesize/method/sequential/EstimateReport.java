package org.samplesize.method.sequential;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.method.sequential.rule.Basis;

/** Reports a running study's estimates. Each key of the result holds a number for one exposure, and a list for several. */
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

    /** The estimates on a basis. The normal approximation stands in where there is no exact posterior. */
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

    /** Adds the interval that the half-width rule promises: the wanted half-width on each side of the log odds ratio. */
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

    /** A sentence on the estimate that the rule watches, and then on the data's own if it is another. Either may not exist. */
    List<Sentence> sentences() {
        if (inference.basis() == Basis.MLE) {
            return sentence("The estimated odds ratio is", Basis.MLE).stream().toList();
        }
        String centre =
                inference.watchesExactPosterior() ? "the posterior mean" : "the normal approximation to the posterior";
        return Stream.of(
                        sentence("From " + centre + " of its logarithm, the odds ratio is", inference.basis()),
                        sentence("The data alone, to which the target does not apply, give", Basis.MLE))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Sentence> sentence(String opening, Basis basis) {
        List<Coefficient> found = on(basis);
        String interval = basis == Basis.MLE ? " confidence interval " : " normal credible interval ";
        List<String> parts = IntStream.range(0, found.size())
                .filter(j -> interim.terms().get(j).weight() > 0)
                .mapToObj(j -> oddsRatio(found.get(j), 0).text()
                        + (found.size() > 1 ? " for " + interim.terms().get(j).name() : "")
                        + " (" + level + interval + oddsRatio(found.get(j), -z).text() + " to "
                        + oddsRatio(found.get(j), z).text() + ")")
                .toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Sentence.answer(opening + " " + Prose.all(parts) + ".").stating(Options.LEVEL));
    }

    private void addTable(Result.Builder result, Basis basis, String key, String title) {
        List<Coefficient> found = on(basis);
        if (found.isEmpty()) {
            return;
        }
        result.table(Table.ofRows(key, title, found.size())
                .column("term", "For", j -> Value.of(interim.terms().get(j).name()))
                .column("odds-ratio", "Odds ratio", j -> oddsRatio(found.get(j), 0))
                .column("lower", "From", j -> oddsRatio(found.get(j), -z))
                .column("upper", "To", j -> oddsRatio(found.get(j), z))
                .column(
                        "log-odds-ratio",
                        "Log odds ratio",
                        j -> Value.of(found.get(j).mean()))
                .column(
                        "standard-error",
                        basis == Basis.MLE ? "Standard error" : "Standard deviation",
                        j -> Value.of(found.get(j).standardError()))
                .build());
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
