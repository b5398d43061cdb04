package org.samplesize.core.sizing;

import java.util.List;
import java.util.OptionalLong;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;

/**
 * The size of one sample.
 *
 * @param counted what the sample is of: subjects, or cases alone
 * @param smaller a smaller size that meets the target though some larger ones do not
 */
public record SampleSizing(
        GroupNames.Group counted, long total, boolean wasSought, OptionalLong smaller, Enrolment enrolment)
        implements Sizing {

    /** What a sample of anybody is counted in. */
    public static final GroupNames.Group SUBJECTS = new GroupNames.Group("total", "subject", "subjects");

    public static SampleSizing given(GroupNames.Group counted, long total, Enrolment enrolment) {
        return new SampleSizing(counted, total, /* wasSought= */ false, OptionalLong.empty(), enrolment);
    }

    public static SampleSizing found(GroupNames.Group counted, LastingSize found, Enrolment enrolment) {
        return new SampleSizing(counted, found.size(), /* wasSought= */ true, found.smaller(), enrolment);
    }

    @Override
    public StudySize size() {
        return new StudySize(total, 0);
    }

    @Override
    public String words() {
        return counted.count(total);
    }

    @Override
    public String headline() {
        return enrolment.headline(enrolledWords(), words());
    }

    @Override
    public void highlight(Result.Builder result) {
        enrolment.highlight(result, counted.key(), counted.heading());
        if (wasSought) {
            enrolment.declareAnswer(result, counted.key(), counted.heading());
        }
    }

    @Override
    public void report(Result.Builder result) {
        if (!counted.key().equals("total")) {
            result.told(counted.key(), counted.heading(), Value.of(total));
        }
        result.told("total", "Subjects in all", Value.of(total));
        smaller.ifPresent(size -> result.note(LastingSize.noteOnSmaller(counted.count(size))));
        enrolment.report(result, counted.key(), counted.heading(), total);
    }

    @Override
    public List<Sentence> sentences() {
        return enrolment.sentences(enrolledWords());
    }

    @Override
    public SizePath path() {
        return SizePath.atRatio(0, CaseControlOptions.HUGE).counting(counted);
    }

    @Override
    public List<Double> otherRatios() {
        return List.of();
    }

    private String enrolledWords() {
        return counted.count(enrolment.enrolled(total));
    }
}
