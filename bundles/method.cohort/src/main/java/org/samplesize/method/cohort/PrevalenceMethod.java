package org.samplesize.method.cohort;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.sizing.ClusterRequest;

/** The size of a survey of one proportion: for a margin of error, or for a test against a given value. */
@Component(property = {SampleSizeMethod.NAME + "=prevalence", "service.ranking:Integer=95"})
public final class PrevalenceMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("prevalence")
            .title("A prevalence")
            .serves(Purpose.SURVEY, Purpose.ESTIMATE)
            .serves(Purpose.SURVEY, Purpose.DETECT, "--prevalence 0.46 --null-prevalence 0.4")
            .serves(Purpose.CLUSTERS, Purpose.ESTIMATE, "--prevalence 0.15 --margin 0.05 --icc 0.05 --per-cluster 20")
            .essentials("prevalence", "margin", "level", "population", "design-effect", "icc", "dropout", "total")
            .searchWords(
                    "survey",
                    "one proportion",
                    "percentage",
                    "descriptive",
                    "audit",
                    "seroprevalence",
                    "cluster sampling",
                    "ICC",
                    "Cochran",
                    "binom.test",
                    "epi.sssimpleestb",
                    "StatCalc",
                    "OpenEpi")
            .related("hierarchical", "cohort")
            .family(CohortFamily.NAME)
            .question("How many subjects estimate a prevalence to within a margin of error?")
            .description("It allows for a finite population, a design effect or clusters, and an imperfect test. With"
                    + " --null-prevalence it plans for the power of a test against that value instead.")
            .parameters(
                    SurveyOptions.PREVALENCE,
                    SurveyOptions.MARGIN,
                    SurveyOptions.RELATIVE_MARGIN,
                    Options.LEVEL,
                    SurveyOptions.INTERVAL)
            .parameters(SurveyOptions.POPULATION, Clustering.ICC, Clustering.SIZE_CV, Clustering.DESIGN_EFFECT)
            .parameters(ClusterRequest.CLUSTERS, ClusterRequest.PER_CLUSTER)
            .parameters(Screening.SENSITIVITY, Screening.SPECIFICITY, SurveyOptions.NULL_PREVALENCE)
            .options(SurveyOptions.OF_THE_ENGINE)
            .rules(SurveyOptions.rules())
            .example("A prevalence near 17%, to within 5 points", "--prevalence 0.17 --margin 0.05")
            .example("The same in villages of 20", "--prevalence 0.17 --margin 0.05 --icc 0.05 --per-cluster 20")
            .example("To show that a prevalence of 46% is not 40%", "--prevalence 0.46 --null-prevalence 0.4")
            .citation(CohortFamily.HUMPHRY)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        if (inputs.isGiven(SurveyOptions.NULL_PREVALENCE)) {
            return NullPrevalence.read(inputs).result(inputs, context);
        }
        Survey survey = Survey.read(inputs);
        SurveyPlan plan = SurveyPlan.solve(survey, inputs);
        Optional<String> whyUnchecked = survey.designEffect()
                .map(factor -> Clustering.WHY_UNCHECKED)
                .or(() -> PowerOptions.whyNoCheck(inputs, context));
        Optional<Coverage> coverage = whyUnchecked.isPresent()
                ? Optional.empty()
                : new CoverageCheck(plan, inputs.get(Options.SEED), context).run();
        return new SurveyReport(plan, coverage, whyUnchecked.orElse("the survey is too large to check quickly"))
                .result(inputs, context);
    }
}
