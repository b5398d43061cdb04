package org.samplesize.core.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongBinaryOperator;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.Teeth;

/**
 * Designs that keep meeting the target as either group grows, or both. A design that misses the target rules out every
 * design with no more subjects in either group. So the misses form a staircase, and only the corners just outside it need be
 * tried.
 */
final class LastingDesigns {
    /** If the criterion has teeth, every design with up to this many more subjects in each group is tried. */
    private static final int NEIGHBOURS = 3;

    /** How many subjects a group may give up, from the start of the search, to make a design cheaper. */
    private static final int GIVEN_UP = 6;

    /** After this many corners, the search stops saving and makes the design larger. */
    private static final int MOST_CORNERS = 200;

    /** A hurried search stops saving once it has tried this many designs, however quick each is. */
    private static final int MOST_TRIES = 3000;

    /** A hurried search then makes the design larger by this share, which doubles each time that it is not enough. */
    private static final double FIRST_GROWTH = 1e-4;

    private final SizeCriterion criterion;
    private final Prices costs;
    private final long limit;

    /** The designs that a hurried search may try before it stops saving. It is empty if there is no hurry. */
    private final OptionalDouble affordable;

    LastingDesigns(SizeCriterion criterion, Prices costs, long limit) {
        this(criterion, costs, limit, OptionalDouble.empty());
    }

    private LastingDesigns(SizeCriterion criterion, Prices costs, long limit, OptionalDouble affordable) {
        this.criterion = criterion;
        this.costs = costs;
        this.limit = limit;
        this.affordable = affordable;
    }

    /** A search that gives up small savings once the criterion has judged so many designs. What it finds still lasts. */
    static LastingDesigns hurried(SizeCriterion criterion, Prices costs, long limit, double affordable) {
        return new LastingDesigns(criterion, costs, limit, OptionalDouble.of(Math.min(MOST_TRIES, affordable)));
    }

    /**
     * Whether the design and its near neighbours meet the target, and it goes on doing so as either group alone grows from n to
     * 2n + 20, and as both grow in proportion to the limit.
     */
    boolean lasts(StudySize sizes) {
        long cases = sizes.first();
        long controls = sizes.second();
        return criterion.isMetBy(sizes)
                && neighboursMeet(sizes)
                && lastsAlong(SizePath.besideSecond(controls, doubled(cases)), cases)
                && lastsAlong(SizePath.besideFirst(cases, doubled(controls)), controls)
                && lastsInProportion(sizes);
    }

    /** The cheapest lasting design near the start, with at least so many in each group. Empty past the limit. */
    Optional<StudySize> cheapestNear(StudySize start, long least) {
        StudySize floor =
                new StudySize(Math.max(least, start.first() - GIVEN_UP), Math.max(least, start.second() - GIVEN_UP));
        double growth = FIRST_GROWTH;
        for (int corners = 0; ; corners++) {
            StudySize corner = cheapestCorner(floor);
            if (Math.max(corner.first(), corner.second()) > limit) {
                return Optional.empty();
            } else if (lasts(corner)) {
                return Optional.of(corner);
            } else if (affordable.isPresent()
                    && (corners >= MOST_CORNERS || criterion.tried() > affordable.getAsDouble())) {
                floor = new StudySize(
                        1 + (long) (corner.first() * (1 + growth)), 1 + (long) (corner.second() * (1 + growth)));
                growth *= 2;
            } else if (corners >= MOST_CORNERS) {
                floor = new StudySize(1 + corner.first() * 51 / 50, 1 + corner.second() * 51 / 50);
            }
        }
    }

    /** The cheapest study known to meet the target, if it is cheaper than this one. */
    Optional<StudySize> cheaperThan(StudySize sizes) {
        return criterion.knownToMeet().stream()
                .filter(other -> other.total() > 0 && costs.isCheaper(other, sizes))
                .min(Comparator.comparingDouble(costs::of));
    }

    /** Tries the designs that cost just less than this one, so that {@link #cheaperThan} knows of them. */
    void tryJustBelow(StudySize sizes, long least) {
        for (long cases = Math.max(least, sizes.first() - 2 * GIVEN_UP);
                cases <= sizes.first() + 2 * GIVEN_UP;
                cases++) {
            long controls = (long) Math.ceil((costs.of(sizes) - costs.of(new StudySize(cases, 0)))
                            / costs.each().perControl())
                    - 1;
            if (controls >= least && Math.max(cases, controls) <= limit) {
                criterion.at(new StudySize(cases, controls));
            }
        }
    }

    private StudySize cheapestCorner(StudySize floor) {
        List<StudySize> misses = criterion.knownToMiss().stream()
                .filter(miss -> SizeCriterion.covers(miss, floor))
                .sorted(Comparator.comparingLong(StudySize::first).reversed())
                .toList();
        List<StudySize> corners = new ArrayList<>();
        long controls = floor.second();
        for (StudySize miss : misses) {
            if (miss.second() >= controls) {
                corners.add(new StudySize(miss.first() + 1, controls));
                controls = miss.second() + 1;
            }
        }
        corners.add(new StudySize(floor.first(), controls));
        return Collections.min(corners, Comparator.comparingDouble(costs::of));
    }

    private boolean neighboursMeet(StudySize sizes) {
        int reach = criterion.teeth(sizes) == Teeth.NONE ? 0 : NEIGHBOURS;
        for (long cases = Math.min(limit, sizes.first() + reach); cases >= sizes.first(); cases--) {
            for (long controls = Math.min(limit, sizes.second() + reach); controls >= sizes.second(); controls--) {
                if (!criterion.isMetBy(new StudySize(cases, controls))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Grows both groups in proportion, adding one subject at a time to the larger. From no subjects, they grow equally. */
    private boolean lastsInProportion(StudySize sizes) {
        long larger = Math.max(sizes.first(), sizes.second());
        if (larger == 0) {
            return lastsAlong(SizePath.atRatio(1, limit), 0);
        }
        LongBinaryOperator scaled =
                (group, step) -> group + (long) Math.ceil((double) group * (step - larger) / larger);
        SizePath path = new SizePath(
                GroupNames.CASE_CONTROL.first(),
                step -> new StudySize(
                        scaled.applyAsLong(sizes.first(), step), scaled.applyAsLong(sizes.second(), step)),
                on -> Math.max(on.first(), on.second()),
                limit);
        return lastsAlong(path, larger);
    }

    private boolean lastsAlong(SizePath path, long from) {
        return criterion
                .lasting(path, from, (double) from)
                .filter(found -> found.size() == from)
                .isPresent();
    }

    private long doubled(long size) {
        return Math.min(limit, 2 * size + 20);
    }
}
