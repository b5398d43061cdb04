package org.samplesize.core.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;

/** A target on numbers of cases and controls, with what a search must know of it. It serves one calculation. */
public final class GroupCriterion {
    private final ToDoubleFunction<GroupSizes> attainment;
    private final Function<GroupSizes, Teeth> teeth;
    private final GroupSizes settled;
    private final Map<GroupSizes, Double> known;

    private GroupCriterion(
            ToDoubleFunction<GroupSizes> attainment,
            Function<GroupSizes, Teeth> teeth,
            GroupSizes settled,
            Map<GroupSizes, Double> known) {
        this.attainment = attainment;
        this.teeth = teeth;
        this.settled = settled;
        this.known = known;
    }

    /** The attainment and the teeth are those of {@link SizeSearch}. */
    public static GroupCriterion of(ToDoubleFunction<GroupSizes> attainment, Function<GroupSizes, Teeth> teeth) {
        return new GroupCriterion(attainment, teeth, new GroupSizes(0, 0), new LinkedHashMap<>());
    }

    /** {@link SizeSearch#settledFrom} for each group. */
    public GroupCriterion settledFrom(GroupSizes sizes) {
        return new GroupCriterion(attainment, teeth, sizes, known);
    }

    public boolean isMetBy(GroupSizes sizes) {
        return at(sizes) >= 1;
    }

    /** The lasting place on a path, along which neither group shrinks. Empty if its end misses the target. */
    public Optional<LastingSize> lasting(LongFunction<GroupSizes> path, long least, long most, double guess) {
        return SizeSearch.between(least, most)
                .startingAt(guess)
                .withTeeth(place -> teeth(path.apply(place)))
                .settledFrom(settledPlace(path, least, most))
                .lasting(place -> at(path.apply(place)));
    }

    /** For a quick survey of many paths. It shares what has been computed. */
    GroupCriterion ignoringTeeth() {
        return new GroupCriterion(attainment, sizes -> Teeth.NONE, settled, known);
    }

    Teeth teeth(GroupSizes sizes) {
        return teeth.apply(sizes);
    }

    double at(GroupSizes sizes) {
        return known.computeIfAbsent(sizes, attainment::applyAsDouble);
    }

    /** The designs tried so far that meet the target. */
    List<GroupSizes> knownToMeet() {
        return known.keySet().stream().filter(this::isMetBy).toList();
    }

    /** The designs tried so far that miss it. */
    List<GroupSizes> knownToMiss() {
        return known.keySet().stream().filter(sizes -> !isMetBy(sizes)).toList();
    }

    /** Where each group has either settled or stopped growing. */
    private long settledPlace(LongFunction<GroupSizes> path, long least, long most) {
        GroupSizes last = path.apply(most);
        GroupSizes wanted =
                new GroupSizes(Math.min(settled.cases(), last.cases()), Math.min(settled.controls(), last.controls()));
        long place = least;
        while (!path.apply(place).covers(wanted)) {
            place = Math.min(most, place + 1 + place / 8);
        }
        return place == least ? 0 : place;
    }
}
