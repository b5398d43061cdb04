package org.samplesize.core.exposure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.Effect;

/**
 * How a method's population turns an effect that is stated another way into odds ratios. Each array covers all levels.
 *
 * @param oddsRatios from the shares of cases; in any proportion
 * @param intercept from the odds ratios: the log odds of the outcome at the reference level, for the risk that was given
 */
public record Conversion(UnaryOperator<double[]> oddsRatios, ToDoubleFunction<double[]> intercept) {

    /** The conversion for controls with these shares at the levels, where nothing but the exposure bears on the risk. */
    public static Conversion amongControls(double[] shares, Inputs inputs) {
        return new Conversion(
                cases -> MathArrays.ebeDivide(cases, shares),
                ratios -> Risk.from(inputs).orElseThrow().interceptBesideControls(shares, logs(ratios)));
    }

    /** The natural logarithm of each ratio. */
    public static double[] logs(double[] ratios) {
        return Arrays.stream(ratios).map(Math::log).toArray();
    }

    /** The odds ratios that give the cases these shares at the levels other than the reference. */
    EffectPattern ofCaseShares(List<Double> shares, Inputs inputs) {
        double[] found = oddsRatios.apply(Levels.besideReference(shares).shareArray());
        double[] ratios = Arrays.stream(found).map(ratio -> ratio / found[0]).toArray();
        String stated = Prose.all(shares.stream().map(Prose::statedPercent).toList()) + " of cases "
                + (shares.size() == 1 ? "are exposed" : "are at those levels");
        return pattern(
                ratios,
                EffectOptions.CASE_EXPOSURE,
                "--case-exposure gives an odds ratio of 1",
                "It is assumed that " + stated + ".",
                inputs);
    }

    /** The odds ratios that go with these risk ratios at the levels other than the reference. */
    EffectPattern ofRiskRatios(List<Double> others, Inputs inputs) {
        double[] ratios = Stream.concat(Stream.of(1.0), others.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        Risk risk = Risk.from(inputs).orElseThrow();
        double largest = StatUtils.max(ratios);
        double baseline = risk.isOverall() ? baselineRisk(ratios, largest) : risk.value();
        if (baseline * largest >= 1 - 1e-12) {
            throw new InvalidInputException(
                    EffectOptions.RISK_RATIO,
                    "--risk-ratio makes a risk of 1 or more at some level. Give a lower ratio or a lower risk"
                            + (risk.isOverall()
                                    ? "."
                                    : ": no level's ratio may reach " + Prose.number(1 / baseline) + "."));
        }
        String stated = (others.size() == 1 ? "a risk ratio of " : "risk ratios of ")
                + Prose.all(others.stream().map(Effect::spell).toList());
        return pattern(
                fromRisks(ratios, baseline),
                EffectOptions.RISK_RATIO,
                "--risk-ratio is 1",
                "The effect is stated as " + stated + ".",
                inputs);
    }

    /**
     * The baseline risk that gives the overall risk, or 1 if none does. It must be sought, since the odds ratios depend on the
     * baseline risk and the overall risk depends on both.
     */
    private double baselineRisk(double[] ratios, double largest) {
        UnivariateFunction excess = logRisk -> {
            double risk = Math.exp(logRisk);
            return logRisk - Math.log1p(-risk) - intercept.applyAsDouble(fromRisks(ratios, risk));
        };
        double most = Math.log((1 - 1e-11) / largest);
        return excess.value(most) < 0
                ? 1
                : Math.exp(new BrentSolver(1e-15, 1e-15, 0).solve(10_000, excess, -700, most));
    }

    private static double[] fromRisks(double[] ratios, double baseline) {
        return Arrays.stream(ratios)
                .map(ratio -> ratio * (1 - baseline) / (1 - ratio * baseline))
                .toArray();
    }

    private static EffectPattern pattern(
            double[] ratios, Parameter<?> option, String whyNone, String sentence, Inputs inputs) {
        if (!Arrays.stream(ratios).allMatch(EffectOptions.RATIO.bounds()::contains)) {
            throw new InvalidInputException(
                    option,
                    option + " implies no odds ratio between a millionth and a million. Give a less extreme value.");
        }
        EffectPattern pattern = EffectPattern.like(Arrays.stream(ratios).boxed().toList(), whyNone, inputs);
        return new EffectPattern(pattern.effect(), pattern.powers(), sentence, /* isImplied= */ true);
    }
}
