package org.samplesize.method.sequential;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

/** A design's rules as sentences. */
final class Protocol {
    private Protocol() {}

    /** Names a study or a batch: "5 cases and 5 controls". */
    static String words(StudySize size) {
        return GroupSizing.words(GroupNames.CASE_CONTROL, size);
    }

    /** The words for what is watched complete "the variance of": "the log odds ratio". */
    static String rules(StudyRules design, Inference inference, String watched) {
        return "After a starting sample of " + Protocol.words(design.startingSample()) + ", "
                + recruitment(design.batching()) + ". Recruitment stops once "
                + target(design.target(), inference, watched)
                + (design.cap() == StudyRules.UNLIMITED ? "" : ", or at " + Prose.count(design.cap(), "subject")) + "."
                + (design.casesAvailable() == StudyRules.UNLIMITED
                        ? ""
                        : " After " + Prose.count(design.casesAvailable(), "case") + ", only controls are recruited.")
                + prior(inference);
    }

    static String reference(StudyRules design) {
        return design.target() instanceof StoppingTarget.HalfWidth
                ? " References: " + SequentialFamily.PAPER + " " + SequentialFamily.CHEN
                : " Reference: " + SequentialFamily.PAPER;
    }

    private static String recruitment(Batching batching) {
        String share = "the share of cases that is estimated to minimise the variance";
        if (batching instanceof Batching.Fixed fixed) {
            return "subjects are recruited in batches of " + Prose.whole(fixed.size()) + ", each split to come nearest "
                    + share;
        } else if (batching instanceof Batching.Adaptive adaptive) {
            return "subjects are recruited in batches" + atMost(" of", adaptive.most()) + ", each sized to reach "
                    + share;
        } else if (batching instanceof Batching.ForNewCases arrivals) {
            return "cases are taken as they arrive, with enough controls"
                    + (arrivals.least() > 0 ? ", and at least " + Prose.whole(arrivals.least()) + " each time," : "")
                    + " to keep to " + share + atMost(", but each time", arrivals.most());
        }
        return "subjects are recruited one at a time, a case or a control as is estimated to lower the variance more";
    }

    private static String atMost(String lead, long most) {
        return most == StudyRules.UNLIMITED ? "" : lead + " at most " + Prose.whole(most);
    }

    private static String target(StoppingTarget target, Inference inference, String watched) {
        Basis basis = inference.basis();
        boolean exact = inference.watchesExactPosterior();
        String kind = basis == Basis.MLE ? "" : (exact ? "" : "approximate ") + "posterior ";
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

    private static String prior(Inference inference) {
        return inference
                .tablePrior()
                .map(p -> " The prior is bivariate normal: the controls' log odds of exposure have "
                        + normal(p.get(0), p.get(2))
                        + ", the log odds ratio has " + normal(p.get(1), p.get(3)) + ", and their correlation is "
                        + Prose.number(p.get(4)) + ".")
                .or(() -> inference.effectPriors().map(Protocol::effectPrior))
                .orElse("");
    }

    private static String effectPrior(List<Double> pairs) {
        return " The prior is flat for the intercept and normal for each log odds ratio, with "
                + IntStream.range(0, pairs.size() / 2)
                        .mapToObj(i -> normal(pairs.get(2 * i), pairs.get(2 * i + 1)))
                        .collect(Collectors.joining(", then "))
                + ".";
    }

    private static String normal(double mean, double sd) {
        return "mean " + Prose.number(mean) + " and standard deviation " + Prose.number(sd);
    }
}
