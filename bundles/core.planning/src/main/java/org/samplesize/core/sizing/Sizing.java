package org.samplesize.core.sizing;

import java.util.List;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;

/** The size of a study as it was given or found, with the words and figures by which a result reports it. */
public interface Sizing {
    StudySize size();

    /** The ratio that was asked for or found best, before rounding to whole subjects. */
    default double plannedRatio() {
        return size().ratio();
    }

    /** The study as a sentence names it: "133 cases and 133 controls (266 in all)". */
    String words();

    /** The same words, after the numbers to enrol if there is dropout. */
    String headline();

    /** Declares the sizes as main values of the result, and as its answer if they were sought. */
    void highlight(Result.Builder result);

    /** Adds the sizes to the result, and whatever applies of ratio, cost and dropout. */
    void report(Result.Builder result);

    /** The protocol's sentences on the choice of ratio and on dropout. There may be none. */
    List<Sentence> sentences();

    /** The smaller and larger studies against which a chart draws the power. */
    SizePath path();

    /** The path along which this size was sought, or would have been. */
    default SizePath searchPath() {
        return path();
    }

    /** The other ratios at which to chart the size. There are none for one sample, or where a chosen ratio has its own chart. */
    List<Double> otherRatios();

    /** The label of the ratio: "Controls per case". */
    default String ratioHeading() {
        return GroupNames.CASE_CONTROL.ratioHeading();
    }
}
