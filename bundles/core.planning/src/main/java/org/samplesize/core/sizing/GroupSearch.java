package org.samplesize.core.sizing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.Teeth;

/**
 * Finds the lasting sizes of two groups: at a fixed ratio, beside a fixed first group, or at the least cost. A size is lasting
 * if it meets the target and so does every larger one.
 *
 * @param guess roughly the size of the first group that is needed with an equal second one
 * @param least the fewest subjects in a group: 1, or 0 where a prior may leave a group nothing to add
 * @param limit the most subjects in a group
 */
public record GroupSearch(SizeCriterion criterion, double guess, long least, long limit) {
    /** The ratios near a profile's best lie within this factor of it. */
    private static final double NEARBY = 4;

    /** The refusal for a target that needs a group larger than the limit. */
    public static UnattainableException pastLimit(long limit) {
        return new UnattainableException("The target needs more than " + Prose.whole(limit)
                + " subjects in a group, which is this method's limit. Try a less demanding target.");
    }

    /** The ratio that is cheapest where the variance goes as 1 / first + 1 / second. */
    public static double roughBestRatio(Costs costs) {
        return Math.sqrt(costs.perCase() / costs.perControl());
    }

    /**
     * The sizes that the request gives or asks for.
     *
     * @throws UnattainableException if none within the limit meets the target
     */
    public GroupSizing answer(GroupRequest request) {
        if (request.given().isPresent()) {
            return request.sized(request.given().get());
        } else if (request.first().isPresent()) {
            return besideFirst(request.first().get(), request);
        } else if (request.ratio().isPresent()) {
            double ratio = request.ratio().get();
            return request.sized(
                    atRatio(criterion, ratio, guess).orElseThrow(this::pastLimit), SizePath.atRatio(ratio, limit));
        }
        return cheapest(request, profile(request.prices().each()));
    }

    /** The cheapest lasting design, sought around the best ratio of the profile. */
    public GroupSizing cheapest(GroupRequest request, RatioProfile profile) {
        Prices prices = request.prices();
        StudySize start = atBest(criterion.ignoringTeeth(), profile);
        CheapestCrossing crossing =
                CheapestCrossing.search(criterion, prices, least, limit, size -> least == 0 || isProfiled(size), start);
        LastingDesigns designs = new LastingDesigns(criterion, prices, limit);
        boolean isCutShort = least > 0 && profile.isAtEdge();
        if (criterion.teeth(crossing.sizes()) == Teeth.NONE && designs.lasts(crossing.sizes())) {
            // A cheaper design that the profile came across differs only by simulation noise, and is not reported.
            RatioChoice choice =
                    new RatioChoice(profile, crossing.isProven() ? Optimum.PROVEN : Optimum.NEAR, isCutShort);
            return new GroupSizing(request, crossing.sizes(), Optional.of(choice), Optional.empty());
        }
        return withCheaper(
                request,
                designs,
                lastingNear(designs, start, crossing.sizes(), prices),
                new RatioChoice(profile, Optimum.NEAR, isCutShort));
    }

    /**
     * The cheapest lasting design at the ratios near the best of a profile that some other criterion traced. A criterion with
     * teeth is tried at them all, and a smooth one on each side for as long as the study gets cheaper.
     *
     * @param affordable about how many studies may be tried before small savings are given up
     */
    public GroupSizing nearBestRatio(GroupRequest request, RatioProfile profile, double affordable) {
        Prices prices = request.prices();
        LastingDesigns designs = LastingDesigns.hurried(criterion, prices, limit, affordable);
        StudySize start = atBest(criterion.ignoringTeeth(), profile);
        boolean hasTeeth = criterion.teeth(start) != Teeth.NONE;
        UnaryOperator<StudySize> lasting =
                crossing -> hasTeeth ? designs.cheapestNear(crossing, least).orElseThrow(this::pastLimit) : crossing;
        StudySize best = lasting.apply(start);
        // The real power has no teeth only where it is simulated, and there its noise would hide the difference between
        // ratios a smaller step apart.
        double step = Math.pow(2, hasTeeth ? 0.25 : 0.5);
        for (double factor : new double[] {step, 1 / step}) {
            for (double shift = factor; Math.max(shift, 1 / shift) < 1.01 * NEARBY; shift *= factor) {
                Optional<StudySize> crossing = cheaperCrossing(profile.best() * shift, best, prices);
                if (crossing.isPresent()) {
                    StudySize other = lasting.apply(crossing.get());
                    best = prices.isCheaper(other, best) ? other : best;
                } else if (!hasTeeth) {
                    break;
                }
            }
        }
        RatioChoice choice = RatioChoice.within(profile, Optimum.NEAR);
        return hasTeeth
                ? withCheaper(request, designs, best, choice)
                : new GroupSizing(request, best, Optional.of(choice), Optional.empty());
    }

    /** The study at this ratio that meets the target, with teeth ignored. It is empty unless it is cheaper than the best. */
    private Optional<StudySize> cheaperCrossing(double ratio, StudySize best, Prices prices) {
        SizePath path = SizePath.atRatio(ratio, limit);
        long asCostly =
                Math.min(path.most(), (long) (prices.of(best) / prices.each().of(1, ratio)));
        if (asCostly < 1 || !isProfiled(path.at(asCostly)) || !criterion.isMetBy(path.at(asCostly))) {
            return Optional.empty();
        }
        return criterion
                .ignoringTeeth()
                .lasting(path, 1, (double) asCostly)
                .map(found -> path.at(found.size()))
                .filter(size -> prices.isCheaper(size, best));
    }

    /** A lasting design, with any cheaper one that meets the target by luck. */
    private GroupSizing withCheaper(GroupRequest request, LastingDesigns designs, StudySize size, RatioChoice choice) {
        if (designs.cheaperThan(size).isEmpty()) {
            designs.tryJustBelow(size, least);
        }
        return new GroupSizing(request, size, Optional.of(choice), designs.cheaperThan(size));
    }

    /** The lasting sizes at the profile's best ratio, for a criterion that is too noisy to choose among ratios. */
    public GroupSizing atBestRatio(GroupRequest request, RatioProfile profile) {
        return new GroupSizing(
                request,
                atBest(criterion, profile),
                Optional.of(RatioChoice.within(profile, Optimum.NEAR)),
                Optional.empty());
    }

    /** The cost of meeting the criterion at each ratio. Each search starts from the answer of the one before. */
    public RatioProfile profile(Costs costs) {
        double[] firstIfEqual = {guess};
        DoubleUnaryOperator cost = ratio -> {
            Optional<LastingSize> found = atRatio(criterion.ignoringTeeth(), ratio, firstIfEqual[0]);
            if (found.isEmpty()
                    && criterion.knownToMeet().isEmpty()
                    && !criterion.isMetBy(new StudySize(limit, limit))) {
                // No design lasts if the largest study fails, so the other ratios need not be searched to their ends.
                throw pastLimit();
            } else if (found.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            double first = found.get().fractional();
            firstIfEqual[0] = first * 2 / (1 + 1 / ratio);
            return costs.of(first, Math.max(1, ratio * first));
        };
        return RatioProfile.of(cost, roughBestRatio(costs)).orElseThrow(this::pastLimit);
    }

    /** The lasting size of the first group at this ratio. */
    public long firstGroupAt(double ratio) {
        return atRatio(criterion, ratio, guess).orElseThrow(this::pastLimit).size();
    }

    private StudySize atBest(SizeCriterion judged, RatioProfile profile) {
        return StudySize.atRatio(
                atRatio(judged, profile.best(), guess)
                        .orElseThrow(this::pastLimit)
                        .size(),
                profile.best());
    }

    /**
     * The cheapest lasting design near {@code start}. If {@code crossing} has a ratio outside the profile, the best design
     * may have a tiny group, so the search is repeated from {@code crossing} and the cheaper answer is taken.
     */
    private StudySize lastingNear(LastingDesigns designs, StudySize start, StudySize crossing, Prices prices) {
        StudySize size = designs.cheapestNear(start, least).orElseThrow(this::pastLimit);
        if (isProfiled(crossing)) {
            return size;
        }
        return designs.cheapestNear(crossing, least)
                .filter(other -> prices.isCheaper(other, size))
                .orElse(size);
    }

    private GroupSizing besideFirst(long first, GroupRequest request) {
        SizePath path = SizePath.besideFirst(first, limit);
        if (!criterion.isMetBy(path.at(limit))) {
            GroupNames names = request.names();
            String option = "--" + names.first().key();
            throw new UnattainableException("With " + names.first().count(first) + ", even "
                    + names.second().count(limit) + " would not meet the target. Raise " + option + ", or leave out "
                    + option + " and --solve to find both sizes.");
        }
        return request.sized(criterion.lasting(path, least, guess).orElseThrow(), path);
    }

    /** The variance goes roughly as 1 / first + 1 / second, which carries a guess from equal groups to any ratio. */
    private Optional<LastingSize> atRatio(SizeCriterion judged, double ratio, double firstIfEqual) {
        return judged.lasting(SizePath.atRatio(ratio, limit), 1, firstIfEqual * (1 + 1 / ratio) / 2);
    }

    /** Whether the study's ratio is among those that a {@link RatioProfile} tries, which run from 1/64 to 64. */
    private static boolean isProfiled(StudySize size) {
        return size.second() <= 64 * size.first() && size.first() <= 64 * size.second();
    }

    private UnattainableException pastLimit() {
        return pastLimit(limit);
    }
}
