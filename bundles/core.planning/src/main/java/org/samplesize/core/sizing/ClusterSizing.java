package org.samplesize.core.sizing;

import java.util.List;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;

/**
 * The size of a study in clusters. Dropout loses subjects within the clusters, and never a whole one.
 *
 * @param clusters the number of clusters in each group. The second is 0 for one sample
 * @param each the subjects analysed in a cluster
 */
public record ClusterSizing(ClusterRequest request, StudySize clusters, long each) implements Sizing {
    private static final GroupNames.Group CLUSTERS = new GroupNames.Group("clusters", "cluster", "clusters");
    private static final GroupNames.Group EACH =
            new GroupNames.Group("per-cluster", "subject per cluster", "subjects per cluster");

    @Override
    public StudySize size() {
        return ClusterRequest.subjects(clusters, each);
    }

    @Override
    public String words() {
        return words(each);
    }

    @Override
    public String headline() {
        return request.enrolment()
                .headline(
                        words(enrolledEach()),
                        request.enrolment().losesSome() ? Prose.whole(each) + " in each" : words());
    }

    @Override
    public void highlight(Result.Builder result) {
        result.main(CLUSTERS.key(), CLUSTERS.heading());
        request.enrolment().highlight(result, EACH.key(), EACH.heading());
        if (request.clusters().isEmpty()) {
            result.answer(CLUSTERS.key(), CLUSTERS.heading());
        } else if (request.each().isEmpty()) {
            request.enrolment().declareAnswer(result, EACH.key(), EACH.heading());
        }
        request.enrolment().highlightEnrolled(result, "total", "Total");
    }

    @Override
    public void report(Result.Builder result) {
        result.told(CLUSTERS.key(), CLUSTERS.heading(), Value.of(clusters.total()))
                .told(EACH.key(), EACH.heading(), Value.of(each));
        request.enrolment().report(result, EACH.key(), EACH.heading(), each);
        request.names().ifPresent(names -> {
            reportGroup(result, names.first(), clusters.first());
            reportGroup(result, names.second(), clusters.second());
            result.told("ratio", names.ratioHeading(), Value.of(clusters.ratio()));
        });
        result.told("total", "Subjects in all", Value.of(size().total()));
        if (request.enrolment().losesSome()) {
            result.value("enrol-total", "Total to enrol", Value.of(clusters.total() * enrolledEach()));
        }
    }

    @Override
    public List<Sentence> sentences() {
        return request.enrolment()
                .sentences(Prose.count(enrolledEach(), "subject") + " in each cluster ("
                        + Prose.whole(clusters.total() * enrolledEach()) + " in all)");
    }

    /** The path counts the subjects in a cluster if they were sought, and otherwise the clusters in all. */
    @Override
    public SizePath path() {
        if (request.each().isEmpty()) {
            return new SizePath(
                    EACH,
                    size -> ClusterRequest.subjects(clusters, size),
                    study -> study.total() / clusters.total(),
                    ClusterRequest.MOST_EACH);
        }
        long fewest = request.fewestClusters();
        return new SizePath(
                CLUSTERS,
                inAll -> ClusterRequest.subjects(request.divide(Math.max(fewest, inAll)), each),
                study -> study.total() / each,
                ClusterRequest.MOST_CLUSTERS);
    }

    @Override
    public List<Double> otherRatios() {
        return List.of();
    }

    private void reportGroup(Result.Builder result, GroupNames.Group group, long count) {
        result.told(group.key() + "-clusters", Prose.capitalised(group.key()) + " clusters", Value.of(count))
                .told(group.key(), group.heading(), Value.of(count * each));
        if (request.enrolment().losesSome()) {
            result.value("enrol-" + group.key(), group.heading() + " to enrol", Value.of(count * enrolledEach()));
        }
    }

    private long enrolledEach() {
        return request.enrolment().enrolled(each);
    }

    private String words(long size) {
        String counts = request.names()
                .map(names -> Prose.whole(clusters.first()) + " "
                        + names.first().key() + " and " + Prose.whole(clusters.second()) + " "
                        + names.second().key())
                .orElse(Prose.whole(clusters.total()));
        return counts + " clusters of " + Prose.count(size, "subject") + " (" + Prose.whole(clusters.total() * size)
                + " in all)";
    }
}
