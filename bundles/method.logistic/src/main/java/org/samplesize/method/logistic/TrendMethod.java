package org.samplesize.method.logistic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.method.logistic.pattern.Confounders;
import org.samplesize.method.logistic.pattern.TrendTest;

/** The sample size for Cochran and Armitage's test of a trend over ordered levels. */
@Component(property = {SampleSizeMethod.NAME + "=trend", "service.ranking:Integer=96"})
public final class TrendMethod implements SampleSizeMethod {

    private static final String ELSEWHERE =
            "For confounders or a misclassified exposure, use adjusted, which takes the same options.";

    private static final Parameter<List<Double>> EXPOSURE = ExposureStudy.EXPOSURE
            .withHabit(Habit.explained("sensitivity", ELSEWHERE))
            .withHabit(Habit.explained("specificity", ELSEWHERE))
            .withHabit(Habit.explained("confounder", ELSEWHERE));

    private static final Declaration DECLARATION = Declaration.named("trend")
            .title("Trend, or an allele")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(
                    Purpose.COHORT,
                    Purpose.DETECT,
                    "--design cohort --exposure 0.25,0.25,0.25 --risk-ratio 1.2,1.4,1.6 --overall-risk 0.1")
            .essentials("exposure", "odds-ratio", "allele-frequency", "power", "tests", "ratio", "dropout")
            .family(LogisticFamily.NAME)
            .question("How many subjects does it take to detect a trend over ordered levels of exposure, or the"
                    + " effect of an allele?")
            .description("For Cochran and Armitage's test, with no confounder. For confounders, use adjusted.")
            .parameters(EXPOSURE, LevelOptions.ODDS_RATIO, LevelOptions.SCORES, LevelOptions.SLOPE.advanced())
            .parameters(
                    LevelOptions.CASE_EXPOSURE,
                    LevelOptions.RISK_RATIO,
                    Inheritance.ALLELE_FREQUENCY,
                    Inheritance.OPTION)
            .parameters(DesignOptions.DESIGN, DesignOptions.READING, Risk.BASELINE, Risk.OVERALL)
            .options(DesignOptions.LAYOUT.options())
            .rules(ExposureStudy.rules(DesignOptions.COHORT))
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
        Population population = Population.stated(inputs, Confounders.NONE);
        ExposureStudy study = new ExposureStudy(population, new TrendTest(population.score()), 1, inputs);
        study.requireTrend();
        PowerAnswer answer = study.analysis("score test").answer(inputs, context);
        Result.Builder result = study.report(answer);
        return result.statement(study.assumptions("Cochran and Armitage's test for trend")
                + new TrendFit(study, answer).report(result) + " " + Sentence.join(answer.paragraph())
                + " The formula is a normal approximation, with the variance of the score taken"
                + " under each hypothesis.");
    }
}
