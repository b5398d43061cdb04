package org.samplesize.method.sequential;

import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Citation;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.sequential.regression.RegressionEvidence;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

/** What planning and steering declare alike, so that a plan's options carry over to the running study. */
final class SequentialFamily {
    static final Heading RECRUITMENT = new Heading("Recruitment", 50);

    static final String NAME = "Sequential case-control designs";

    static final Citation PAPER = new Citation(
            "Ghosh and Mukherjee (2006)",
            "Ghosh M, Mukherjee B (2006). Data-adaptive sequential design for case-control studies."
                    + " Statistica Sinica 16, 697-719.");

    static final Citation CHEN = new Citation(
            "Chen (2000)",
            "Chen K (2000). Optimal sequential designs of case-control studies. Annals of Statistics 28, 1452-1471.");

    static final long LARGEST_BATCH = 100_000;

    private static final long LARGEST_STUDY = 10_000_000_000L;
    private static final NumberType PRIOR_MEAN = NumberType.of(Bounds.from(-20, 20));
    private static final NumberType PRIOR_SD = NumberType.of(Bounds.from(0.001, 100));

    static final Parameter<Double> STANDARD_ERROR = Parameter.of(
                    "standard-error",
                    "Wanted standard error",
                    NumberType.of(Bounds.from(1e-9, 1e6)),
                    "Stop once the standard error of the log odds ratio is this small.")
            .under(Heading.TARGET);

    static final Parameter<Double> HALF_WIDTH = Parameter.of(
                    "half-width",
                    "Wanted half-width",
                    NumberType.of(Bounds.from(1e-9, 1e6)),
                    "Stop once the interval for the log odds ratio reaches no further than this on each side. With 0.405, or"
                            + " log 1.5, the odds ratio is known within a factor of 1.5.")
            .under(Heading.TARGET);

    static final Parameter<Double> COST = Parameter.of(
                    "cost",
                    "Cost per subject",
                    NumberType.of(Bounds.from(1e-30, 1e6)),
                    "Not money: the fall in the variance of the log odds ratio that would just pay for one more subject. Stop"
                            + " once the variance is at most this times the number of subjects.")
            .under(Heading.TARGET);

    static final Parameter<Long> START = Parameter.of(
                    "start",
                    "Starting sample per arm",
                    new WholeType(1, LARGEST_BATCH),
                    "The cases, and the controls, to recruit before the rules apply. By default 5 for one binary exposure, and"
                            + " otherwise 10.")
            .under(RECRUITMENT);

    static final Parameter<Long> CAP = Parameter.of(
                    "cap", "Most subjects", new WholeType(2, LARGEST_STUDY), "Stop at this total, target met or not.")
            .under(RECRUITMENT);

    static final Parameter<Long> CASES_AVAILABLE = Parameter.of(
                    "cases-available",
                    "Cases available",
                    new WholeType(1, LARGEST_STUDY),
                    "The most cases that the study can have, counting those it has. After that it goes on with controls.")
            .under(RECRUITMENT);

    static final Parameter<NumberOrWord> BATCH = Parameter.of(
                    "batch",
                    "Batch size",
                    new NumberOrWordType(new WholeType(1, LARGEST_BATCH), "adaptive"),
                    "Recruit this many between looks at the data, in place of one. adaptive takes as many of one arm as reach"
                            + " the best share of cases.")
            .under(RECRUITMENT);

    static final Parameter<Long> BATCH_LIMIT = Parameter.of(
                    "batch-limit", "Largest batch", new WholeType(1, LARGEST_STUDY), "The most in an adaptive batch.")
            .advanced()
            .under(RECRUITMENT);

    static final Parameter<List<Double>> PRIOR = Parameter.of(
                    "prior",
                    "Prior, binary exposure",
                    NumbersType.of(
                            new NumbersType.Part("mean of the controls' log odds of exposure", PRIOR_MEAN),
                            new NumbersType.Part("mean of the log odds ratio", PRIOR_MEAN),
                            new NumbersType.Part("standard deviation of the first", PRIOR_SD),
                            new NumbersType.Part("standard deviation of the second", PRIOR_SD),
                            new NumbersType.Part("their correlation", NumberType.of(Bounds.from(-0.999, 0.999)))),
                    "A normal prior for one binary exposure. It adds posterior estimates, and affects stopping only"
                            + " through --stop-on.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<List<Double>> EFFECT_PRIOR = Parameter.of(
                    "effect-prior",
                    "Prior, other exposures",
                    NumbersType.listOf(NumberType.of(Bounds.from(-1e6, 1e6))),
                    "The mean and standard deviation of a normal prior on the log odds ratio per unit of exposure.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Basis> STOP_ON = Parameter.choice(
                    "stop-on", "Stop on", Basis.MLE, "Whose variance must meet the target. A posterior needs a prior.")
            .advanced()
            .under(Heading.COMPUTATION);

    private SequentialFamily() {}

    static List<Rule> rules() {
        return List.of(
                Rule.exactlyOne(STANDARD_ERROR, HALF_WIDTH, COST),
                Rule.refuse(
                        STOP_ON,
                        STOP_ON.is(Basis.LAPLACE, Basis.POSTERIOR)
                                .and(PRIOR.isLeftOut())
                                .and(EFFECT_PRIOR.isLeftOut()),
                        "--stop-on a posterior needs a prior. Give --prior for one binary exposure, or else"
                                + " --effect-prior."));
    }

    static StudyRules studyRules(Inputs inputs, boolean isBinary, Batching batching) {
        long start = inputs.find(START).orElse(isBinary ? 5L : 10L);
        long cap = inputs.find(CAP).orElse(StudyRules.UNLIMITED);
        long casesAvailable = inputs.find(CASES_AVAILABLE).orElse(StudyRules.UNLIMITED);
        if (cap < 2 * start) {
            throw new InvalidInputException(
                    CAP,
                    "--cap " + cap + " is less than the starting sample of "
                            + Protocol.words(new StudySize(start, start)) + ". Raise it to " + 2 * start
                            + " or more, or lower --start.");
        } else if (casesAvailable < start) {
            throw new InvalidInputException(
                    CASES_AVAILABLE,
                    "--cases-available " + casesAvailable + " is less than the " + start
                            + " cases of the starting sample. Raise it, or lower --start.");
        }
        return new StudyRules(target(inputs), batching, start, cap, casesAvailable);
    }

    private static StoppingTarget target(Inputs inputs) {
        if (inputs.isGiven(COST)) {
            return new StoppingTarget.Cost(inputs.get(COST));
        } else if (inputs.isGiven(STANDARD_ERROR)) {
            return new StoppingTarget.StandardError(inputs.get(STANDARD_ERROR));
        }
        return new StoppingTarget.HalfWidth(inputs.get(HALF_WIDTH), Normal.central(inputs.get(Options.LEVEL)));
    }

    static Batching batching(Inputs inputs) {
        if (!inputs.isGiven(BATCH)) {
            return new Batching.OneAtATime();
        } else if (inputs.get(BATCH).isWord()) {
            return new Batching.Adaptive(inputs.find(BATCH_LIMIT).orElse(StudyRules.UNLIMITED));
        }
        return new Batching.Fixed((long) inputs.get(BATCH).number().getAsDouble());
    }

    /**
     * Choosing one subject needs only the sign of the variance's slope against the share of cases, for which Ghosh and
     * Mukherjee's weights serve. Splitting a batch needs the root of that slope, which fitted weights estimate more
     * steadily.
     */
    static RegressionEvidence.ExposureWeights exposureWeights(Batching batching) {
        return batching instanceof Batching.OneAtATime
                ? RegressionEvidence.ExposureWeights.EMPIRICAL
                : RegressionEvidence.ExposureWeights.FITTED;
    }
}
