package org.samplesize.core.sizing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;

/**
 * A target on the sizes of two groups. It remembers every study that it has judged, so make one for each calculation.
 *
 * <p>A study's attainment is how much of the target it achieves, and is 1 or more if it meets it. Its teeth say whether the
 * attainment can fall as the study grows. {@link SizeSearch} explains both.
 */
public final class SizeCriterion {
    private final ToDoubleFunction<StudySize> attainment;
    private final Function<StudySize, Teeth> teeth;
    private final StudySize settled;
    private final Map<StudySize, Double> known;

    private SizeCriterion(
            ToDoubleFunction<StudySize> attainment,
            Function<StudySize, Teeth> teeth,
            StudySize settled,
            Map<StudySize, Double> known) {
        this.attainment = attainment;
        this.teeth = teeth;
        this.settled = settled;
        this.known = known;
    }

    /** The attainment and the teeth are those of {@link SizeSearch}. */
    public static SizeCriterion of(ToDoubleFunction<StudySize> attainment, Function<StudySize, Teeth> teeth) {
        return new SizeCriterion(attainment, teeth, new StudySize(0, 0), new LinkedHashMap<>());
    }

    /** Gives for each group the size below which more subjects may do harm, as {@link SizeSearch#settledFrom} does for one. */
    public SizeCriterion settledFrom(StudySize sizes) {
        return new SizeCriterion(attainment, teeth, sizes, known);
    }

    public boolean isMetBy(StudySize sizes) {
        return at(sizes) >= 1;
    }

    /** The lasting position on a path, from the least onwards. Empty if the path's largest study misses the target. */
    public Optional<LastingSize> lasting(SizePath path, long least, double guess) {
        return SizeSearch.between(least, path.most())
                .startingAt(guess)
                .withTeeth(position -> teeth(path.at(position)))
                .settledFrom(settledPosition(path, least))
                .lasting(position -> at(path.at(position)));
    }

    /** The same target taken as smooth, for a quick survey of many paths. The two share what they have computed. */
    SizeCriterion ignoringTeeth() {
        return new SizeCriterion(attainment, sizes -> Teeth.NONE, settled, known);
    }

    Teeth teeth(StudySize sizes) {
        return teeth.apply(sizes);
    }

    double at(StudySize sizes) {
        return known.computeIfAbsent(sizes, attainment::applyAsDouble);
    }

    /** How many designs have been judged. */
    int tried() {
        return known.size();
    }

    /** The designs tried so far that meet the target. */
    List<StudySize> knownToMeet() {
        return known.keySet().stream().filter(this::isMetBy).toList();
    }

    /** The designs tried so far that miss the target. */
    List<StudySize> knownToMiss() {
        return known.keySet().stream().filter(sizes -> !isMetBy(sizes)).toList();
    }

    /** Roughly the first position at which each group has either settled or stopped growing. It is 0 if that is so at once. */
    private long settledPosition(SizePath path, long least) {
        StudySize last = path.at(path.most());
        StudySize wanted =
                new StudySize(Math.min(settled.first(), last.first()), Math.min(settled.second(), last.second()));
        long position = least;
        while (!covers(path.at(position), wanted)) {
            position = Math.min(path.most(), position + 1 + position / 8);
        }
        return position == least ? 0 : position;
    }

    /** Whether each group of one study is at least as large as that of the other. */
    static boolean covers(StudySize one, StudySize other) {
        return one.first() >= other.first() && one.second() >= other.second();
    }
}
