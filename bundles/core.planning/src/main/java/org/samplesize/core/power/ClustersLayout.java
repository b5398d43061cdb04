package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupOptions;
import org.samplesize.core.sizing.ClusterRequest;
import org.samplesize.core.sizing.Sizing;

/** Two groups of subjects, or two groups of whole clusters, as the other inputs decide. */
final class ClustersLayout extends Layout {
    private static final Parameter<Long> CLUSTERS = ClusterRequest.CLUSTERS;
    private static final Parameter<Long> PER_CLUSTER = ClusterRequest.PER_CLUSTER;

    private final GroupsLayout subjects;
    private final GroupOptions groups;
    private final Condition isClustered;
    private final Condition isPlain;

    ClustersLayout(GroupNames names, Condition isClustered) {
        subjects = new GroupsLayout(names, Optional.empty());
        groups = subjects.groups();
        this.isClustered = isClustered;
        isPlain = Condition.of(
                "there are no clusters (there are if " + isClustered.words() + ")",
                inputs -> !isClustered.holds(inputs));
    }

    @Override
    SharedOptions ownOptions() {
        SharedOptions plain = subjects.ownOptions(clusterRules(), isPlain);
        List<Parameter<?>> parameters = new ArrayList<>(plain.parameters());
        parameters.addAll(parameters.indexOf(groups.solve()), List.of(CLUSTERS, PER_CLUSTER));
        List<Rule> rules = new ArrayList<>(plain.rules());
        rules.add(unknowns());
        return new SharedOptions(parameters, rules);
    }

    @Override
    public Condition findsSize() {
        return isPlain.and(subjects.findsSize())
                .or(isClustered.and(CLUSTERS.isLeftOut().or(PER_CLUSTER.isLeftOut())));
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return Stream.concat(subjects.sizeOptions().stream(), Stream.of(CLUSTERS, PER_CLUSTER))
                .toList();
    }

    @Override
    SizeRequest read(Inputs inputs) {
        return isClustered.holds(inputs) ? new Clusters(request(inputs)) : subjects.read(inputs);
    }

    @Override
    public double subjectsPerCluster(Inputs inputs, double subjectsInAll) {
        return isClustered.holds(inputs) ? request(inputs).subjectsEach(subjectsInAll) : 1;
    }

    private ClusterRequest request(Inputs inputs) {
        return ClusterRequest.ofTwoGroups(groups.names(), inputs);
    }

    private List<Rule> clusterRules() {
        GroupNames names = groups.names();
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> option : List.of(groups.first(), groups.second(), names.firstCost(), names.secondCost())) {
            rules.add(Rule.onlyWhen(option, isPlain));
        }
        String when = " when " + isClustered.words();
        rules.addAll(List.of(
                Rule.onlyWhen(CLUSTERS, isClustered),
                Rule.onlyWhen(PER_CLUSTER, isClustered),
                Rule.requiredWhen(PER_CLUSTER, CLUSTERS.isLeftOut().or(PowerOptions.FINDS_EFFECT)),
                Rule.requiredWhen(CLUSTERS, PowerOptions.FINDS_EFFECT),
                Rule.refuse(
                        groups.solve(),
                        groups.findsSecond().and(isClustered),
                        "--solve " + names.second().key() + " is not possible" + when
                                + ". Leave it out, and try values of --ratio."),
                Rule.refuse(
                        names.ratio(),
                        names.ratio().is(NumberOrWord.WORD).and(isClustered),
                        "--ratio optimal is not possible" + when
                                + ". Give --ratio a number, or repeat it to compare several."),
                Rule.refuse(
                        PowerOptions.SIZE_BY,
                        PowerOptions.SIZE_BY.is(PowerOptions.SizeBy.REAL).and(isClustered),
                        "--size-by real is not possible" + when
                                + ". Leave it out, and try sizes against the real power."),
                Rule.check(CLUSTERS, this::tooFewClusters)));
        return rules;
    }

    private Optional<String> tooFewClusters(Inputs inputs) {
        if (inputs.find(CLUSTERS).isEmpty()) {
            return Optional.empty();
        }
        long fewest = request(inputs).fewestClusters();
        if (inputs.get(CLUSTERS) >= fewest) {
            return Optional.empty();
        }
        return Optional.of(
                "--clusters counts both groups, and at this --ratio " + inputs.get(CLUSTERS) + " leaves fewer than "
                        + ClusterRequest.FEWEST_IN_A_GROUP + " in one of them. Give at least " + fewest + ".");
    }

    private Rule unknowns() {
        Parameter<?> solve = groups.solve();
        return Rule.unknowns(List.of(
                Unknown.of("The size", List.of(groups.first(), groups.second(), solve))
                        .when(isPlain),
                Unknown.of("The number of clusters", List.of(CLUSTERS, solve)).when(isClustered),
                Unknown.of("The subjects per cluster", List.of(PER_CLUSTER, solve))
                        .when(isClustered),
                Unknown.of(POWER, List.of(solve))
                        .ofSize(List.of(groups.first(), groups.second(), CLUSTERS, PER_CLUSTER)),
                Unknown.of("The " + groups.second().name() + " alone", List.of(groups.second()))
                        .with(solve, groups.second().name())
                        .when(isPlain),
                Unknown.of("The detectable effect", List.of()).with(solve, PowerOptions.EFFECT)));
    }

    private record Clusters(ClusterRequest request) implements SizeRequest {
        @Override
        public Optional<Sizing> given() {
            return request.given().map(sizing -> sizing);
        }

        @Override
        public Sizing solve(PowerTarget target) {

            return request.solve(
                    target::attainment,
                    largest -> "the power levels off at " + Prose.percent(target.power(largest)) + ", short of "
                            + Prose.statedPercent(target.wanted()));
        }

        @Override
        public double ratioOrOne() {
            return request.ratio();
        }

        @Override
        public OptionalDouble unitsPerStep(Sizing sizing) {
            return OptionalDouble.empty();
        }
    }
}
