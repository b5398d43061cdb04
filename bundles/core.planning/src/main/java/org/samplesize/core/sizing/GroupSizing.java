package org.samplesize.core.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;

/**
 * The sizes of two groups.
 *
 * @param choice how the ratio was chosen, if it was
 * @param smaller a smaller design, or under a chosen ratio a cheaper one, that meets the target though some larger ones do not
 */
public record GroupSizing(
        GroupRequest request, StudySize size, Optional<RatioChoice> choice, Optional<StudySize> smaller)
        implements Sizing {
    /** Two groups in words: "334 cases and 334 controls". */
    public static String words(GroupNames names, StudySize size) {
        return names.first().count(size.first()) + " and " + names.second().count(size.second());
    }

    /** The groups of a case-control study in words. */
    public static String casesAndControls(StudySize size) {
        return words(GroupNames.CASE_CONTROL, size);
    }

    @Override
    public double plannedRatio() {
        return choice.map(chosen -> chosen.profile().best()).or(request::ratio).orElse(size.ratio());
    }

    @Override
    public String words() {
        return withTotal(size);
    }

    @Override
    public String headline() {
        return request.enrolment().headline(withTotal(enrolled()), words());
    }

    @Override
    public void highlight(Result.Builder result) {
        Enrolment enrolment = request.enrolment();
        for (GroupNames.Group group : List.of(names().first(), names().second())) {
            enrolment.highlightEnrolled(result, group.key(), group.heading());
        }
        if (request.sought() != GroupRequest.Sought.NEITHER) {
            enrolment.declareAnswer(
                    result, path().counted().key(), path().counted().heading());
        }
        enrolment.highlightEnrolled(result, "total", "Total");
        if (enrolment.losesSome()) {
            result.main("total", "Total analysed");
        }
        if (choice.isPresent()) {
            result.main("ratio", ratioHeading());
        }
        if (request.prices().areGiven()) {
            result.main("cost", "Cost");
        }
    }

    @Override
    public void report(Result.Builder result) {
        GroupNames.Group first = names().first();
        GroupNames.Group second = names().second();
        result.told(first.key(), first.heading(), Value.of(size.first()))
                .told(second.key(), second.heading(), Value.of(size.second()))
                .told("total", "Subjects in all", Value.of(size.total()));
        if (choice.isPresent()) {
            choice.get().report(result, size, request.prices());
        } else if (size.first() > 0) {
            result.told("ratio", ratioHeading(), Value.of(size.ratio()));
        }
        if (smaller.isPresent() && smaller.get().total() > 0) {
            result.note(noteOn(smaller.get()));
        }
        Enrolment enrolment = request.enrolment();
        request.prices().report(result, size, enrolment, choice.map(RatioChoice::optimum));
        enrolment.report(result, first.key(), first.heading(), size.first());
        enrolment.report(result, second.key(), second.heading(), size.second());
        if (enrolment.losesSome()) {
            result.value("enrol-total", "In all", Value.of(enrolled().total()));
        }
    }

    @Override
    public List<Sentence> sentences() {
        List<Sentence> sentences = new ArrayList<>();
        choice.ifPresent(chosen -> sentences.add(chosen.sentence(size, request.prices())));
        sentences.addAll(request.enrolment().sentences(withTotal(enrolled())));
        return sentences;
    }

    @Override
    public SizePath path() {
        if (request.sought() == GroupRequest.Sought.SECOND) {
            return SizePath.besideFirst(size.first(), CaseControlOptions.HUGE).counting(names().second());
        }
        return SizePath.ofFirst(
                        first -> new StudySize(first, Math.max(1, Math.round(first * size.ratio()))),
                        CaseControlOptions.HUGE)
                .counting(names().first());
    }

    /** From 1/4 to 8, in steps of a quarter of a doubling. */
    @Override
    public List<Double> otherRatios() {
        return choice.isPresent()
                ? List.of()
                : IntStream.rangeClosed(-8, 12)
                        .mapToObj(step -> Math.pow(2, step / 4.0))
                        .toList();
    }

    @Override
    public String ratioHeading() {
        return names().ratioHeading();
    }

    private String withTotal(StudySize groups) {
        return words(names(), groups) + " (" + Prose.whole(groups.total()) + " in all)";
    }

    private GroupNames names() {
        return request.names();
    }

    private StudySize enrolled() {
        return new StudySize(
                request.enrolment().enrolled(size.first()), request.enrolment().enrolled(size.second()));
    }

    private String noteOn(StudySize other) {
        if (choice.isEmpty()) {
            return LastingSize.noteOnSmaller(words(names(), other));
        }
        return "A cheaper design, " + words(names(), other) + " ("
                + Prose.number(request.prices().of(other)) + " against "
                + Prose.number(request.prices().of(size))
                + "), also meets the target, but by luck: some larger designs miss it."
                + " No study ends at exactly its planned size, so the answer is one that holds as either group grows.";
    }
}
