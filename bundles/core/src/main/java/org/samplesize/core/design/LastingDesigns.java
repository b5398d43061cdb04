package org.samplesize.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import org.samplesize.core.search.Teeth;

/**
 * Designs that keep meeting the target as either group grows, or both. A design that misses it rules out every design
 * that it covers, so the misses form a staircase, and only its corners need be tried.
 */
final class LastingDesigns {
    /** Under teeth, every design with up to this many more subjects in each group is tried. */
    private static final int NEIGHBOURS = 3;

    /** How many subjects a group may give up, from the start of the search, to make a design cheaper. */
    private static final int GIVEN_UP = 6;

    /** After this many corners, the search stops saving and makes the design larger. */
    private static final int MOST_CORNERS = 200;

    private final GroupCriterion criterion;
    private final Costs costs;
    private final long limit;

    LastingDesigns(GroupCriterion criterion, Costs costs, long limit) {
        this.criterion = criterion;
        this.costs = costs;
        this.limit = limit;
    }

    /** Each group alone is followed to twice its size, and the two together to the limit. */
    boolean lasts(GroupSizes sizes) {
        long cases = sizes.cases();
        long controls = sizes.controls();
        return criterion.isMetBy(sizes)
                && neighboursMeet(sizes)
                && lastsAlong(more -> new GroupSizes(more, controls), cases, doubled(cases))
                && lastsAlong(more -> new GroupSizes(cases, more), controls, doubled(controls))
                && lastsInProportion(sizes);
    }

    /** The cheapest lasting design near the start, with at least so many in each group. Empty past the limit. */
    Optional<GroupSizes> cheapestNear(GroupSizes start, long least) {
        GroupSizes floor =
                new GroupSizes(Math.max(least, start.cases() - GIVEN_UP), Math.max(least, start.controls() - GIVEN_UP));
        for (int corners = 0; ; corners++) {
            GroupSizes corner = cheapestCorner(floor);
            if (Math.max(corner.cases(), corner.controls()) > limit) {
                return Optional.empty();
            } else if (lasts(corner)) {
                return Optional.of(corner);
            } else if (corners >= MOST_CORNERS) {
                floor = new GroupSizes(1 + corner.cases() * 51 / 50, 1 + corner.controls() * 51 / 50);
            }
        }
    }

    /** The cheapest study known to meet the target, if it is cheaper than this one. */
    Optional<GroupSizes> cheaperThan(GroupSizes sizes) {
        return criterion.knownToMeet().stream()
                .filter(other -> other.total() > 0 && costs.isCheaper(other, sizes))
                .min(Comparator.comparingDouble(costs::of));
    }

    /** Tries the designs that cost just less than this one, so that {@link #cheaperThan} knows of them. */
    void tryJustBelow(GroupSizes sizes, long least) {
        for (long cases = Math.max(least, sizes.cases() - 2 * GIVEN_UP);
                cases <= sizes.cases() + 2 * GIVEN_UP;
                cases++) {
            long controls = (long) Math.ceil((costs.of(sizes) - costs.of((double) cases, 0)) / costs.perControl()) - 1;
            if (controls >= least && Math.max(cases, controls) <= limit) {
                criterion.at(new GroupSizes(cases, controls));
            }
        }
    }

    private GroupSizes cheapestCorner(GroupSizes floor) {
        List<GroupSizes> misses = criterion.knownToMiss().stream()
                .filter(miss -> miss.covers(floor))
                .sorted(Comparator.comparingLong(GroupSizes::cases).reversed())
                .toList();
        List<GroupSizes> corners = new ArrayList<>();
        long controls = floor.controls();
        for (GroupSizes miss : misses) {
            if (miss.controls() >= controls) {
                corners.add(new GroupSizes(miss.cases() + 1, controls));
                controls = miss.controls() + 1;
            }
        }
        corners.add(new GroupSizes(floor.cases(), controls));
        return Collections.min(corners, Comparator.comparingDouble(costs::of));
    }

    private boolean neighboursMeet(GroupSizes sizes) {
        int reach = criterion.teeth(sizes) == Teeth.NONE ? 0 : NEIGHBOURS;
        for (long cases = Math.min(limit, sizes.cases() + reach); cases >= sizes.cases(); cases--) {
            for (long controls = Math.min(limit, sizes.controls() + reach); controls >= sizes.controls(); controls--) {
                if (!criterion.isMetBy(new GroupSizes(cases, controls))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The larger group counts the steps. With no subjects at all, the groups grow alike. */
    private boolean lastsInProportion(GroupSizes sizes) {
        long larger = Math.max(sizes.cases(), sizes.controls());
        if (larger == 0) {
            return lastsAlong(each -> new GroupSizes(each, each), 0, limit);
        }
        LongBinaryOperator scaled =
                (group, step) -> group + (long) Math.ceil((double) group * (step - larger) / larger);
        return lastsAlong(
                step -> new GroupSizes(
                        scaled.applyAsLong(sizes.cases(), step), scaled.applyAsLong(sizes.controls(), step)),
                larger,
                limit);
    }

    private boolean lastsAlong(LongFunction<GroupSizes> path, long from, long to) {
        return criterion
                .lasting(path, from, to, (double) from)
                .filter(found -> found.size() == from)
                .isPresent();
    }

    private long doubled(long size) {
        return Math.min(limit, 2 * size + 20);
    }
}
