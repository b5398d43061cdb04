package org.samplesize.method.logistic;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.method.logistic.analysis.TrendAnalysis;
import org.samplesize.method.logistic.study.Confounders;

/** The sample size for Cochran and Armitage's test of a trend over ordered levels. */
@Component(property = {SampleSizeMethod.NAME + "=trend", "service.ranking:Integer=96"})
public final class TrendMethod implements SampleSizeMethod {

    private static final Layout LAYOUT = Layout.caseControlOrSample(DesignOptions.COHORT);

    private static final Declaration DECLARATION = Declaration.named("trend")
            .title("Trend, or an allele")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(
                    Purpose.COHORT,
                    Purpose.DETECT,
                    "--design cohort --exposure 0.25,0.25,0.25 --risk-ratio 1.2,1.4,1.6 --overall-risk 0.1")
            .essentials("exposure", "odds-ratio", "allele-frequency", "power", "tests", "ratio", "dropout")
            .searchWords(
                    "Cochran-Armitage",
                    "dose-response",
                    "SNP",
                    "GWAS",
                    "genetic association",
                    "genotype",
                    "power trend")
            .related("unmatched", "adjusted", "interaction")
            .family(LogisticFamily.NAME)
            .question("How many subjects does it take to detect a trend over ordered levels of exposure, or the"
                    + " effect of an allele?")
            .description("For Cochran and Armitage's test, with no confounder. For confounders, use adjusted.")
            .parameters(
                    LogisticFamily.LEVELS, LevelOptions.ODDS_RATIO, LevelOptions.SCORES, LevelOptions.SLOPE.advanced())
            .parameters(
                    LevelOptions.CASE_EXPOSURE,
                    LevelOptions.RISK_RATIO,
                    Inheritance.ALLELE_FREQUENCY,
                    Inheritance.OPTION)
            .parameters(DesignOptions.DESIGN, DesignOptions.PREVALENCE_IN, Risk.BASELINE, Risk.OVERALL)
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(LevelOptions.rules())
            .rules(DesignOptions.caseExposureRule())
            .rules(DesignOptions.rules(DesignOptions.COHORT))
            .rules(ErrorOptions.rules())
            .example("Light and heavy smokers against non-smokers", "--exposure 0.3,0.2 --odds-ratio 1.5,2.25")
            .example("One of 500,000 markers", "--allele-frequency 0.3 --odds-ratio 1.3 --tests 500000")
            .example(
                    "Quartiles of a dose in a cohort",
                    "--design cohort --exposure 0.25,0.25,0.25 --risk-ratio 1.2,1.4,1.6 --overall-risk 0.1")
            .citation("R Core Team. R 4.2.2: the test is its prop.trend.test, against which it is checked.")
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StatedPopulation population = OneExposure.confounded(inputs, DesignOptions.sampling(inputs), Confounders.NONE);
        return Preset.of(LAYOUT, population, new TrendAnalysis(population.exposure()))
                .reporting(Findings::prevalenceIn, Findings::levels)
                .result(
                        DesignOptions.opening(population.sampling(), "Cochran and Armitage's test for trend"),
                        inputs,
                        context);
    }
}
