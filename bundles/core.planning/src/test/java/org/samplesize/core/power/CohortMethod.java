package org.samplesize.core.power;

import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Result;

/** A power method as a third party would write it. */
final class CohortMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.groups("exposed", "unexposed");
    private static final Parameter<Double> RISK = Parameter.of(
                    "risk", "Risk", NumberType.probability(new Bounds(0, false, 1, false)), "Among the unexposed.")
            .assumed(Variation.ODDS);
    private static final Parameter<Double> RISK_RATIO = Parameter.of(
                    "risk-ratio", "Risk ratio", NumberType.of(Bounds.from(1e-3, 1e3)), "To detect.")
            .assumed(Variation.LOGARITHM);

    private final Declaration declaration;

    CohortMethod(Parameter<?>... further) {
        declaration = Declaration.named("cohort")
                .family("Cohorts")
                .question("How large a cohort?")
                .parameters(RISK, RISK_RATIO)
                .parameters(further)
                .options(LAYOUT.options())
                .rules(Rule.required(RISK), Rule.requiredWhen(RISK_RATIO, PowerOptions.NEEDS_EFFECT))
                .example("A doubled risk", "--risk 0.1 --risk-ratio 2")
                .citation("None.")
                .build();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        double risk = inputs.get(RISK);
        return PowerAnalysis.of(
                        LAYOUT,
                        Effect.ratio("risk ratio").below(1 / risk).assumed(RISK_RATIO, inputs),
                        "chi-square test")
                .formula((effect, ratio) ->
                        TwoProportions.of(risk * effect, risk).signal(ratio))
                .trial((effect, size, random) -> ChiSquareTest.PEARSON.z(
                        TwoProportions.of(risk * effect, risk).draw(size, random)))
                .answer(inputs, context)
                .result("A cohort.", "");
    }
}
