package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

/** Puts a study's rules into the sentences that planning and steering share. */
final class Protocol {
    private Protocol() {}

    /** Names a study or a batch: "5 cases and 5 controls". */
    static String words(StudySize size) {
        return GroupSizing.words(GroupNames.CASE_CONTROL, size);
    }

    /**
     * The sentences that open a paragraph: the kind of study, its recruitment, its stopping rule and any prior.
     *
     * @param watched what the target is for, in words that can follow "the variance of"
     */
    static List<Sentence> rules(StudyRules design, Inference inference, String watched) {
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("This is an unmatched sequential case-control study."));
        sentences.add(Sentence.design("After a starting sample of " + words(design.startingSample()) + ", "
                        + recruitment(design.batching()) + ".")
                .stating(
                        SequentialFamily.START,
                        SequentialFamily.BATCH,
                        SequentialFamily.BATCH_LIMIT,
                        SteeringMethod.LEAST_CONTROLS));
        sentences.add(stopping(design, inference, watched));
        if (design.casesAvailable() != StudyRules.UNLIMITED) {
            sentences.add(Sentence.design(
                            "After " + Prose.count(design.casesAvailable(), "case") + ", only controls are recruited.")
                    .stating(SequentialFamily.CASES_AVAILABLE));
        }
        inference.tablePrior().map(Protocol::tablePrior).ifPresent(sentences::add);
        inference.effectPriors().map(Protocol::effectPrior).ifPresent(sentences::add);
        return sentences;
    }

    static List<Sentence> references(StudyRules design) {
        Sentence paper = Sentence.source("The method is that of", SequentialFamily.PAPER);
        if (design.target() instanceof StoppingTarget.HalfWidth) {
            return List.of(paper, Sentence.source("Reference for the stopping rule:", SequentialFamily.CHEN));
        }
        return List.of(paper);
    }

    private static Sentence stopping(StudyRules design, Inference inference, String watched) {
        String cap = design.cap() == StudyRules.UNLIMITED ? "" : ", or at " + Prose.count(design.cap(), "subject");
        Sentence sentence = Sentence.design(
                        "Recruitment stops once " + target(design.target(), inference, watched) + cap + ".")
                .stating(SequentialFamily.STANDARD_ERROR, SequentialFamily.HALF_WIDTH, SequentialFamily.COST)
                .stating(SequentialFamily.CAP, SequentialFamily.STOP_ON, StudyFile.EXPOSURE_COLUMN, StudyFile.WEIGHTS);
        return design.target() instanceof StoppingTarget.HalfWidth ? sentence.stating(Options.LEVEL) : sentence;
    }

    private static String recruitment(Batching batching) {
        String share = "the share of cases that is estimated to minimise the variance";
        if (batching instanceof Batching.Fixed fixed) {
            return "subjects are recruited in batches of " + Prose.whole(fixed.size()) + ", each split to come nearest "
                    + share;
        } else if (batching instanceof Batching.Adaptive adaptive) {
            String limit = adaptive.most() == StudyRules.UNLIMITED ? "" : " of at most " + Prose.whole(adaptive.most());
            return "subjects are recruited in batches" + limit + ", each sized to reach " + share;
        } else if (batching instanceof Batching.ForNewCases arrivals) {
            return "cases are taken as they arrive, with enough controls"
                    + (arrivals.least() > 0 ? ", and at least " + Prose.whole(arrivals.least()) + " each time," : "")
                    + " to keep to " + share
                    + (arrivals.most() == StudyRules.UNLIMITED
                            ? ""
                            : ", but each time at most " + Prose.whole(arrivals.most()));
        }
        return "subjects are recruited one at a time, a case or a control as is estimated to lower the variance more";
    }

    private static String target(StoppingTarget target, Inference inference, String watched) {
        Basis basis = inference.basis();
        String kind = "";
        if (basis != Basis.MLE) {
            kind = inference.watchesExactPosterior() ? "posterior " : "approximate posterior ";
        }
        if (target instanceof StoppingTarget.Cost cost) {
            return "the " + kind + "variance of " + watched + " is at most " + Prose.number(cost.perSubject())
                    + " times the number of subjects";
        } else if (target instanceof StoppingTarget.StandardError error) {
            return "the " + kind + (basis == Basis.MLE ? "standard error of " : "standard deviation of ") + watched
                    + " is at most " + Prose.number(error.wanted());
        }
        return "the " + Prose.statedPercent(inference.level()) + " " + kind + "interval for " + watched
                + " has a half-width of " + Prose.number(((StoppingTarget.HalfWidth) target).wanted());
    }

    private static Sentence tablePrior(List<Double> numbers) {
        return Sentence.assumption("The prior is bivariate normal: the controls' log odds of exposure have "
                        + normal(numbers.get(0), numbers.get(2)) + ", the log odds ratio has "
                        + normal(numbers.get(1), numbers.get(3)) + ", and their correlation is "
                        + Prose.number(numbers.get(4)) + ".")
                .stating(SequentialFamily.PRIOR);
    }

    private static Sentence effectPrior(List<Double> pairs) {
        String each = IntStream.range(0, pairs.size() / 2)
                .mapToObj(i -> normal(pairs.get(2 * i), pairs.get(2 * i + 1)))
                .collect(Collectors.joining(", then "));
        return Sentence.assumption(
                        "The prior is flat for the intercept and normal for each log odds ratio, with " + each + ".")
                .stating(SequentialFamily.EFFECT_PRIOR);
    }

    private static String normal(double mean, double sd) {
        return "mean " + Prose.number(mean) + " and standard deviation " + Prose.number(sd);
    }
}
