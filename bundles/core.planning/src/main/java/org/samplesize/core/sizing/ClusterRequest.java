package org.samplesize.core.sizing;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;

/**
 * What the user's options say of a study in clusters: one sample of them, or two groups of whole clusters. One of the number
 * and the size of the clusters may be left to be found.
 *
 * <p>A search handles a study as its numbers of subjects, from which {@link #subjectsEach} recovers the clusters.
 *
 * @param names the two groups, or empty for one sample
 * @param clusters the number of clusters in all, if it was given
 * @param each the subjects in a cluster, if that was given
 * @param ratio the second group's clusters over the first's, or 0 for one sample
 */
public record ClusterRequest(
        Optional<GroupNames> names, Optional<Long> clusters, Optional<Long> each, double ratio, Enrolment enrolment) {
    public static final long MOST_CLUSTERS = 100_000_000;
    public static final long MOST_EACH = 10_000_000;

    /** The fewest clusters in a group. The variance between clusters cannot be estimated from one. */
    public static final long FEWEST_IN_A_GROUP = 2;

    public static final Parameter<Long> CLUSTERS = Parameter.of(
                    "clusters",
                    "Clusters",
                    new WholeType(FEWEST_IN_A_GROUP, MOST_CLUSTERS),
                    "The number of villages, schools or other clusters in all. Leave it out to have it found.")
            .under(Heading.SIZE);
    public static final Parameter<Long> PER_CLUSTER = Parameter.of(
                    "per-cluster",
                    "Subjects per cluster",
                    new WholeType(1, MOST_EACH),
                    "The subjects analysed in each cluster, or their mean if sizes differ. Leave it out to have it found.")
            .under(Heading.SIZE);

    public static ClusterRequest ofOneSample(Inputs inputs) {
        return new ClusterRequest(
                Optional.empty(), inputs.find(CLUSTERS), inputs.find(PER_CLUSTER), 0, Enrolment.read(inputs));
    }

    public static ClusterRequest ofTwoGroups(GroupNames names, Inputs inputs) {
        return new ClusterRequest(
                Optional.of(names),
                inputs.find(CLUSTERS),
                inputs.find(PER_CLUSTER),
                CaseControlOptions.fixedRatio(inputs).orElse(1.0),
                Enrolment.read(inputs));
    }

    /** Divides clusters between the groups, with the first rounded down. The 1e-9 keeps an exact quotient from falling short. */
    public StudySize divide(long inAll) {
        long first = (long) Math.floor(inAll / (1 + ratio) + 1e-9);
        return new StudySize(first, inAll - first);
    }

    /** The least number of clusters in all that leaves each group enough. */
    public long fewestClusters() {
        long inAll = FEWEST_IN_A_GROUP;
        while (!hasEnough(divide(inAll))) {
            inAll++;
        }
        return inAll;
    }

    /**
     * The size of each cluster in a study with these subjects in all. If the number of clusters was given, the size is capped
     * at {@link #MOST_EACH}, and a larger study is taken to have more clusters of that size. That lets a search find how many
     * clusters would be enough.
     */
    public double subjectsEach(double subjects) {
        return each.isPresent() ? (double) each.get() : Math.min((double) MOST_EACH, subjects / clusters.orElseThrow());
    }

    /** The study, if the user fixed both the number and the size of its clusters. */
    public Optional<ClusterSizing> given() {
        return clusters.flatMap(inAll -> each.map(size -> new ClusterSizing(this, divide(inAll), size)));
    }

    /**
     * Finds whichever of the number and the size of the clusters was left out.
     *
     * @param attainment how much of the target a study with these numbers of subjects achieves. It is 1 or more if the target
     *     is met
     * @param shortfall says what a study achieves that misses the target: "the power levels off at 61%, short of 80%"
     * @throws UnattainableException if no study within the limits meets the target
     */
    public ClusterSizing solve(ToDoubleFunction<StudySize> attainment, Function<StudySize, String> shortfall) {
        return clusters.isPresent()
                ? findSize(clusters.get(), attainment, shortfall)
                : findNumber(each.orElseThrow(), attainment);
    }

    private ClusterSizing findNumber(long size, ToDoubleFunction<StudySize> attainment) {
        SizePath path = SizePath.atRatio(ratio, MOST_CLUSTERS);
        long fewest = FEWEST_IN_A_GROUP;
        while (!hasEnough(path.at(fewest))) {
            fewest++;
        }
        long first = lasting(
                        fewest, path.most(), position -> attainment.applyAsDouble(subjects(path.at(position), size)))
                .orElseThrow(ClusterRequest::pastLimit);
        return new ClusterSizing(this, path.at(first), size);
    }

    private ClusterSizing findSize(
            long inAll, ToDoubleFunction<StudySize> attainment, Function<StudySize, String> shortfall) {
        Optional<Long> size = lasting(1, MOST_EACH, tried -> attainment.applyAsDouble(subjects(divide(inAll), tried)));
        if (size.isPresent()) {
            return new ClusterSizing(this, divide(inAll), size.get());
        }
        long needed = lasting(
                        inAll, MOST_CLUSTERS, tried -> attainment.applyAsDouble(subjects(divide(tried), MOST_EACH)))
                .orElseThrow(ClusterRequest::pastLimit);
        throw new UnattainableException("With " + Prose.count(inAll, "cluster") + ", however large, "
                + shortfall.apply(subjects(divide(inAll), MOST_EACH)) + ". Raise --clusters to " + Prose.whole(needed)
                + " or more, or give --per-cluster in its place to find the number.");
    }

    private boolean hasEnough(StudySize counts) {
        return counts.first() >= FEWEST_IN_A_GROUP && (names.isEmpty() || counts.second() >= FEWEST_IN_A_GROUP);
    }

    /** The subjects in these numbers of clusters of one size. */
    static StudySize subjects(StudySize counts, long size) {
        return new StudySize(counts.first() * size, counts.second() * size);
    }

    private static Optional<Long> lasting(long least, long most, LongToDoubleFunction attainment) {
        return SizeSearch.between(least, most)
                .startingAt(10)
                .lasting(attainment)
                .map(LastingSize::size);
    }

    private static UnattainableException pastLimit() {
        return new UnattainableException("The target needs more than " + Prose.whole(MOST_CLUSTERS)
                + " clusters, which is this method's limit. Try a less demanding target.");
    }
}
