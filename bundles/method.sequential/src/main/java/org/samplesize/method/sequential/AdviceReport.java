package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.sequential.binary.TableEvidence;
import org.samplesize.method.sequential.regression.WeightedPredictor;
import org.samplesize.method.sequential.rule.Arm;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

/** The advice for a running study, in plain words. */
record AdviceReport(Advice advice, Interim interim, StudyRules design, Doubts doubts, Inference inference) {
    Result result() {
        Evidence evidence = interim.evidence();
        Result.Builder result = Result.headline(headline())
                .told("stop", "Stop", Value.of(advice.status().stops()))
                .told("status", "Status", Value.of(word(advice.status())))
                .told(
                        "next",
                        "Recruit next",
                        advice.next().map(arm -> Value.of(word(arm))).orElse(Value.none()))
                .told(
                        "next-cases",
                        "Cases to recruit next",
                        Value.of(advice.batch().cases()))
                .told(
                        "next-controls",
                        "Controls to recruit next",
                        Value.of(advice.batch().controls()))
                .told("total", "Subjects so far", Value.of(evidence.total()))
                .told(
                        "unit-variance",
                        "Variance times subjects",
                        finite(evidence.likelihoodVariance() * (double) evidence.total()))
                .main("status", "Status")
                .main("total", "Subjects so far")
                .main("next-cases", "Cases next")
                .main("next-controls", "Controls next")
                .main("current-error", "Standard error")
                .answer("remaining", "Subjects still needed")
                .section("The study so far")
                .value("cases", "Cases", Value.of(evidence.cases()))
                .value("controls", "Controls", Value.of(evidence.controls()))
                .value(
                        "current-case-fraction",
                        "Share of cases",
                        Value.probability((double) evidence.cases() / (double) evidence.total()))
                .value(
                        "case-fraction",
                        "Best share of cases, as now estimated",
                        Value.probability(evidence.bestFraction()));
        addProgress(result);
        EstimateReport estimates = new EstimateReport(interim, inference);
        estimates.addTo(result);
        if (advice.status() == StudyRules.Status.TARGET_MET
                && design.target() instanceof StoppingTarget.HalfWidth fixed) {
            estimates.addFixedWidth(result, fixed.wanted());
        }
        addNotes(result);
        if (!interim.path().isEmpty()) {
            result.curve(path());
        }
        return result.statement(paragraph(estimates));
    }

    private List<Sentence> paragraph(EstimateReport estimates) {
        List<Sentence> sentences = new ArrayList<>(Protocol.rules(design, inference, interim.watched()));
        interim.file().ifPresent(file -> sentences.addAll(file.sentences()));
        sentences.add(Sentence.answer("With " + Protocol.words(interim.sizes()) + ", " + standing() + "."));
        if (interim.file().isEmpty() && interim.evidence() instanceof TableEvidence counts) {
            StudySize exposed = new StudySize(
                    (long) counts.table().a(), (long) counts.table().c());
            sentences.add(Sentence.answer("Among them, " + Protocol.words(exposed) + " are exposed.")
                    .stating(SteeringMethod.TABLE));
        }
        if (design.batching() instanceof Batching.ForNewCases arrivals) {
            sentences.add(Sentence.answer(
                            "Those numbers leave out " + Prose.count(arrivals.arrived(), "newly arrived case") + ".")
                    .stating(SteeringMethod.NEW_CASES));
        }
        sentences.addAll(estimates.sentences());
        sentences.addAll(Protocol.references(design));
        return sentences;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Value finite(double number) {
        return Double.isFinite(number) ? Value.of(number) : Value.none();
    }

    private String standing() {
        return switch (advice.status()) {
            case TARGET_MET ->
                "the target is met"
                        + doubts.decisiveRows()
                                .map(rows -> ", but only through the doubtful " + rows + " of the file")
                                .orElse("");
            case CAP_REACHED -> "the cap has ended the study before the target was met";
            case STARTING, RUNNING -> "recruitment continues";
        };
    }

    private String headline() {
        if (advice.status().stops()) {
            return (doubts.decisiveRows().isPresent() ? "Check before you stop: " : "Stop: ") + standing();
        }
        StudySize batch = advice.batch();
        String whom;
        if (design.batching() instanceof Batching.ForNewCases && batch.cases() > 0) {
            whom = "add " + (batch.controls() == 0 ? "no controls" : Prose.count(batch.controls(), "control")) + " for "
                    + Prose.count(batch.cases(), "new case");
        } else if (batch.total() == 1) {
            Arm arm = advice.next().orElseThrow();
            whom = "recruit a " + (arm == Arm.EITHER ? "case or a control" : word(arm)) + " next";
        } else if (batch.cases() == 0 || batch.controls() == 0) {
            whom = "recruit " + Prose.count(batch.total(), batch.cases() == 0 ? "control" : "case") + " next";
        } else {
            whom = "recruit " + Protocol.words(batch) + " next";
        }
        return "Continue: " + whom + (advice.outOfReach() ? ", but the target looks out of reach" : "");
    }

    private void addProgress(Result.Builder result) {
        Evidence evidence = interim.evidence();
        double error = Math.sqrt(evidence.variance());
        List<Double> weights = interim.terms().stream()
                .map(WeightedPredictor::weight)
                .filter(weight -> weight > 0)
                .toList();
        String label = (inference.basis() == Basis.MLE ? "Standard error" : "Posterior standard deviation")
                + (weights.equals(List.of(1.0)) ? " of the log odds ratio" : ", combined by the weights");
        result.section("Towards the target")
                .value("current-error", label, finite(error))
                .value(
                        "boundary",
                        "Needed to stop at this size",
                        Value.of(Math.sqrt(design.target().boundary(evidence.total()))));
        if (design.target() instanceof StoppingTarget.HalfWidth fixed) {
            result.value(
                    "current-half-width",
                    "Half-width now (wanted: " + Prose.number(fixed.wanted()) + ")",
                    finite(fixed.z() * error));
        }
        if (advice.remaining().isPresent() && advice.status() != StudyRules.Status.TARGET_MET) {
            result.value(
                    "remaining",
                    "Subjects still needed, about",
                    Value.of(advice.remaining().get()));
        } else {
            result.told(
                    "remaining",
                    "Subjects still needed",
                    advice.remaining().map(Value::of).orElse(Value.none()));
        }
    }

    private void addNotes(Result.Builder result) {
        doubts.warnings().forEach(result::warning);
        interim.obstacle().ifPresent(result::warning);
        if (!advice.status().stops()) {
            addRecruitmentNotes(result);
        }
        interim.file().ifPresent(file -> {
            result.notes(file.notes());
            if (!interim.path().isEmpty() && file.isSortedByArm()) {
                result.note(
                        "The file lists one whole arm first. The path follows the file, so it is the study's own only if"
                                + " that was the order of recruitment.");
            }
        });
    }

    private void addRecruitmentNotes(Result.Builder result) {
        Evidence evidence = interim.evidence();
        StudySize batch = advice.batch();
        if (advice.status() == StudyRules.Status.STARTING) {
            result.note("The study cannot stop before it has its starting sample of "
                    + Protocol.words(design.startingSample()) + " (--start).");
        } else if (design.target() instanceof StoppingTarget.HalfWidth
                && design.target().boundary(1) >= evidence.bestSplitVariance()) {
            result.note(
                    "At the best share of cases this many subjects would meet the target, but at the study's own share the"
                            + " interval is still too wide.");
        }
        if (evidence.cases() + batch.cases() == design.casesAvailable()) {
            result.note(
                    batch.cases() == 0
                            ? "All the cases available have been recruited, so only controls can be added."
                            : "This takes the last of the cases available.");
        }
        if (advice.outOfReach()) {
            result.warning(
                    design.casesAvailable() == StudyRules.UNLIMITED
                            ? "On the present estimates the target needs more than a trillion subjects."
                            : "On the present data no number of controls will meet the target with "
                                    + Prose.count(design.casesAvailable(), "case")
                                    + ". Find more cases, or settle for less precision.");
        }
        long room = design.cap() - evidence.total();
        advice.remaining().ifPresent(remaining -> {
            if (remaining > room) {
                result.warning("The cap leaves room for " + Prose.count(room, "more subject")
                        + ", so it will probably end the study before the target is met.");
            } else if (batch.total() > 2 * remaining && advice.status() == StudyRules.Status.RUNNING) {
                result.note("This batch is much larger than the number still needed. A smaller one may be enough.");
            }
        });
        if (design.batching() instanceof Batching.ForNewCases) {
            result.note(
                    "The number of controls comes from the unmatched analysis. For matched sets it is only a guide, and"
                            + " they need a conditional analysis.");
        }
    }

    /**
     * Charts the standard error so far beside the stopping boundary. The boundary runs on to the expected final size, or to
     * four times the present size if that is less.
     */
    private Curve path() {
        List<Curve.Point> path = interim.path();
        long total = interim.evidence().total();
        long first =
                Math.min(total, Math.max(2 * design.start(), (long) path.get(0).x()));
        long last = total + Math.min(3 * total, advice.remaining().orElse(0L));
        List<Curve.Point> boundary = LongStream.rangeClosed(0, 20)
                .map(i -> first + (last - first) * i / 20)
                .distinct()
                .mapToObj(size ->
                        new Curve.Point((double) size, Math.sqrt(design.target().boundary(size))))
                .toList();
        Curve.Point latest = path.get(path.size() - 1);
        return new Curve(
                "path",
                "The path towards stopping",
                Curve.Axis.linear("Subjects"),
                Curve.Axis.linear("Standard error"),
                List.of(new Curve.Series("The study so far", path), new Curve.Series("Stopping boundary", boundary)),
                OptionalDouble.empty(),
                Optional.of(latest));
    }
}
