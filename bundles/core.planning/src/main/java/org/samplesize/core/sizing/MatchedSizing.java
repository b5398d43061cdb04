package org.samplesize.core.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;

/**
 * A number of matched sets.
 *
 * @param controlsEach the controls in a set, or their mean if the sets are of mixed sizes
 * @param choice the studies among which the number of controls was chosen, if it was
 * @param smaller a smaller study that reaches the power though some larger ones do not
 */
public record MatchedSizing(
        Request request, long sets, double controlsEach, Optional<Alternatives> choice, Optional<StudySize> smaller)
        implements Sizing {
    /** The most controls in a set. */
    public static final int MOST_CONTROLS = 100;

    private static final GroupNames.Group SETS = new GroupNames.Group("sets", "matched set", "matched sets");
    private static final GroupNames.Group CONTROLS =
            new GroupNames.Group("ratio", "control in a set", "controls in a set");
    private static final Set<Double> RATIOS_SHOWN =
            Set.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 15.0, 20.0, 30.0, 50.0, 100.0);

    /**
     * What the user's options say of the sets, beside their number and their controls.
     *
     * @param sought the sets ({@code BOTH}), the controls in each ({@code SECOND}), or neither
     * @param mix the shares of sets with 1, 2, 3 and so on controls, if they differ
     * @param controlDropout the chance that each control is lost, if the user gave one
     * @param sizesAnalysed for a planned number of controls, the sizes of the sets after the mix and that loss
     */
    public record Request(
            GroupRequest.Sought sought,
            Optional<List<Double>> mix,
            Optional<Double> controlDropout,
            DoubleFunction<SetSizes> sizesAnalysed,
            Prices prices,
            Enrolment enrolment) {}

    /** The study that the formula needs at each number of controls. */
    public record Alternatives(List<StudySize> studies, Optimum optimum) {}

    /** Studies of any number of sets, with so many controls in each. */
    public static SizePath pathOfSets(double controlsEach) {
        return SizePath.ofFirst(sets -> StudySize.atRatio(sets, controlsEach), CaseControlOptions.HUGE)
                .counting(SETS);
    }

    /** Studies of so many sets, with any number of controls in each. */
    public static SizePath pathOfControls(long sets) {
        return new SizePath(
                CONTROLS,
                controls -> new StudySize(sets, sets * controls),
                size -> size.second() / sets,
                MOST_CONTROLS);
    }

    @Override
    public StudySize size() {
        return StudySize.atRatio(sets, controlsEach);
    }

    @Override
    public double plannedRatio() {
        return controlsEach;
    }

    @Override
    public String words() {
        return words(sets, controlsEach) + " (" + Prose.whole(size().total()) + " subjects in all)";
    }

    @Override
    public String headline() {
        return request.enrolment().headline(enrolledWords(), words());
    }

    @Override
    public void highlight(Result.Builder result) {
        Enrolment enrolment = request.enrolment();
        if (request.sought() == GroupRequest.Sought.SECOND) {
            result.answer("ratio", ratioHeading());
        }
        enrolment.highlight(result, "sets", "Sets");
        if (request.sought() == GroupRequest.Sought.BOTH) {
            enrolment.declareAnswer(result, "sets", "Sets");
        }
        result.main("ratio", ratioHeading()).main("total", enrolment.losesSome() ? "Subjects analysed" : "Subjects");
        if (request.prices().areGiven()) {
            result.main("cost", "Cost");
        }
    }

    @Override
    public void report(Result.Builder result) {
        StudySize size = size();
        result.told("sets", "Matched sets", Value.of(sets))
                .told(
                        "ratio",
                        ratioHeading(),
                        controlsEach == Math.rint(controlsEach)
                                ? Value.of((long) controlsEach)
                                : Value.of(controlsEach))
                .told("cases", "Cases", Value.of(sets))
                .told("controls", "Controls", Value.of(size.second()))
                .told("total", "Subjects in all", Value.of(size.total()));
        smaller.ifPresent(other ->
                result.note(LastingSize.noteOnSmaller(words(other.first(), isMixed() ? controlsEach : other.ratio()))));
        if (isMixed() || request.controlDropout().isPresent()) {
            double usable = request.sizesAnalysed().apply(controlsEach).usable();
            result.value("usable-sets", "Sets expected to keep a control", Value.of(sets * usable));
        }
        Enrolment enrolment = request.enrolment();
        request.prices().report(result, size, enrolment, choice.map(Alternatives::optimum));
        enrolment.report(result, "sets", "Sets", sets);
        if (enrolment.losesSome()) {
            StudySize enrolled = path().at(enrolment.enrolled(sets));
            result.value("enrol-cases", "Cases to enrol", Value.of(enrolled.first()))
                    .value("enrol-controls", "Controls to enrol", Value.of(enrolled.second()))
                    .value("enrol-total", "In all", Value.of(enrolled.total()));
        }
        choice.ifPresent(alternatives -> report(result, alternatives));
    }

    @Override
    public List<Sentence> sentences() {
        List<Sentence> sentences = new ArrayList<>();
        request.mix()
                .ifPresent(shares -> sentences.add(Sentence.design("Of the sets, " + mixWords(shares) + ".")
                        .stating(SetSizes.MIX)));
        request.controlDropout()
                .ifPresent(loss -> sentences.add(
                        Sentence.allowance("The power allows for each control being lost with probability "
                                        + Prose.statedPercent(loss) + ".")
                                .stating(SetSizes.CONTROL_DROPOUT)));
        choice.ifPresent(alternatives -> sentences.add(request.prices()
                .choice(
                        "The number of controls in a set was chosen, from 1 to " + MOST_CONTROLS + ",",
                        alternatives.optimum())));
        sentences.addAll(request.enrolment().sentences(enrolledWords()));
        return sentences;
    }

    @Override
    public SizePath path() {
        return pathOfSets(controlsEach);
    }

    @Override
    public SizePath searchPath() {
        return request.sought() == GroupRequest.Sought.SECOND ? pathOfControls(sets) : path();
    }

    @Override
    public List<Double> otherRatios() {
        return choice.isEmpty() && !isMixed() ? List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0) : List.of();
    }

    private void report(Result.Builder result, Alternatives alternatives) {
        Prices prices = request.prices();
        List<Curve.Point> near = alternatives.studies().stream()
                .filter(other -> other.ratio() <= Math.max(6, 2 * controlsEach))
                .map(other -> new Curve.Point(other.ratio(), prices.of(other)))
                .toList();
        RatioTable charted = new RatioTable(prices, near);
        RatioTable listed = new RatioTable(
                prices,
                near.stream()
                        .filter(point -> point.x() == controlsEach || RATIOS_SHOWN.contains(point.x()))
                        .toList());
        result.table(listed.ofSets("Other numbers of controls"
                        + (alternatives.optimum() == Optimum.PROVEN ? "" : ", by the formula")))
                .curve(charted.curve(Curve.Axis.linear(ratioHeading())).withAnswer(charted.point(size())));
        if (controlsEach == MOST_CONTROLS) {
            result.warning("The best number of controls is the most that is tried; more may be cheaper still.");
        }
    }

    private boolean isMixed() {
        return request.mix().isPresent();
    }

    private String enrolledWords() {
        long enrolled = request.enrolment().enrolled(sets);
        return Prose.count(enrolled, "set") + " ("
                + Prose.count(path().at(enrolled).total(), "subject") + ")";
    }

    private String words(long count, double controls) {
        String each = isMixed()
                ? "on average " + Prose.number(controls) + (controls == 1 ? " control" : " controls")
                : Prose.count((long) controls, "control");
        return Prose.count(count, "set") + " of 1 case and " + each;
    }

    private static String mixWords(List<Double> shares) {
        return Prose.all(IntStream.range(0, shares.size())
                .filter(i -> shares.get(i) > 0)
                .mapToObj(i -> Prose.statedPercent(shares.get(i)) + " have " + Prose.count(i + 1L, "control"))
                .toList());
    }
}
