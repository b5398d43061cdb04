package org.samplesize.method.matched.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sets of a study, grouped by their composition. The result does not depend on the order in which they were added. */
public final class SetCompositions {
    private final int levels;
    private final List<Composition> all;
    private final List<Composition> discordant;

    private SetCompositions(int levels, List<Composition> all) {
        this.levels = levels;
        this.all = all;
        discordant = all.stream().filter(Composition::isDiscordant).toList();
    }

    public int levels() {
        return levels;
    }

    public List<Composition> discordant() {
        return discordant;
    }

    public int fewestControls() {
        return all.stream().mapToInt(Composition::size).min().orElseThrow() - 1;
    }

    public int mostControls() {
        return all.stream().mapToInt(Composition::size).max().orElseThrow() - 1;
    }

    /** Collects sets. */
    public static final class Builder {
        private final int levels;
        /**
         * The cases at each level, for each composition. A key lists the levels present and then the number of members at
         * each.
         */
        private final Map<int[], long[]> cases = new TreeMap<>(Arrays::compare);

        public Builder(int levels) {
            this.levels = levels;
        }

        /** Adds one set, given its case's level and the number of members, the case included, at each level. */
        public Builder add(int caseLevel, int[] members) {
            int present = 0;
            for (int count : members) {
                present += count > 0 ? 1 : 0;
            }
            int[] key = new int[2 * present];
            int place = 0;
            for (int level = 0; level < levels; level++) {
                if (members[level] > 0) {
                    key[place] = level;
                    key[present + place++] = members[level];
                }
            }
            cases.computeIfAbsent(key, unused -> new long[key.length / 2])[
                    Arrays.binarySearch(key, 0, present, caseLevel)]++;
            return this;
        }

        public SetCompositions build() {
            List<Composition> all = new ArrayList<>();
            cases.forEach((key, counts) -> all.add(new Composition(
                    Arrays.copyOf(key, counts.length),
                    Arrays.copyOfRange(key, counts.length, key.length),
                    counts.clone())));
            return new SetCompositions(levels, all);
        }
    }
}
