package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Draws commands for one method until every pair of settings has been in one, or has been refused however it was put. */
final class Designs {
    /** How many changes are tried to make the method accept a command. A longer series mostly piles up objections. */
    private static final int REPAIRS = 15;

    /** How many such series must fail before the settings count as refused. */
    private static final int SERIES = 30;

    /** How many accepted commands may fail to give an answer before their pair is given up. */
    private static final int ATTEMPTS = 12;

    /** The settings of a command, by the index of their group, and the command drawn from them. */
    private record Design(Map<Integer, Setting> settings, TypedCommand command) {}

    private final InstalledMethod method;
    private final Random random;
    private final List<List<Setting>> groups = new ArrayList<>();
    private final Set<List<String>> tried = new HashSet<>();
    private final Set<List<String>> refused = new LinkedHashSet<>();
    private final DataFiles files = DataFiles.inCurrentFolder();

    /** For each setting, the plain design that was first found to have it. */
    private final Map<Setting, Design> firstWith = new HashMap<>();

    private int answered;

    Designs(InstalledMethod method, Random random) {
        this.method = method;
        this.random = random;
        for (List<Setting> group :
                CohortSettings.METHODS.contains(method.name()) ? CohortSettings.GROUPS : Setting.GROUPS) {
            groups.add(group.stream()
                    .filter(setting -> method.declaration()
                            .signature()
                            .parameter(setting.option())
                            .isPresent())
                    .toList());
        }
        // A method may have an option but not all of its choices.
        for (int index = 0; index < groups.size(); index++) {
            int group = index;
            groups.set(
                    group,
                    groups.get(group).stream()
                            .filter(setting -> complete(Map.of(group, setting)).isPresent())
                            .toList());
        }
    }

    int pairsTried() {
        return tried.size();
    }

    List<List<String>> pairsRefused() {
        return refused.stream().filter(pair -> !tried.contains(pair)).toList();
    }

    /**
     * Covers the pairs, and goes on to at least so many designs. The judge says whether a command had an answer to check.
     *
     * @param wanted a pair is covered only if this is found in the names of its two settings, joined by a space
     */
    void cover(int leastDesigns, Pattern wanted, Predicate<TypedCommand> judge) {
        List<Map<Integer, Setting>> pairs = new ArrayList<>();
        for (int first = 0; first < groups.size(); first++) {
            for (int second = first + 1; second < groups.size(); second++) {
                for (Setting one : groups.get(first)) {
                    for (Setting other : groups.get(second)) {
                        pairs.add(Map.of(first, one, second, other));
                    }
                }
            }
        }
        pairs.removeIf(
                pair -> !wanted.matcher(String.join(" ", pairsOf(pair).get(0))).find());
        Collections.shuffle(pairs, random);
        for (Map<Integer, Setting> pair : pairs) {
            if (!tried.containsAll(pairsOf(pair)) && !tryOut(pair, judge)) {
                refused.addAll(pairsOf(pair));
            }
        }
        pairs.removeIf(pair -> !tried.containsAll(pairsOf(pair)));
        while (answered < leastDesigns && !pairs.isEmpty()) {
            tryOut(pairs.get(random.nextInt(pairs.size())), judge);
        }
    }

    private boolean tryOut(Map<Integer, Setting> pair, Predicate<TypedCommand> judge) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<Design> plain = complete(pair);
            if (plain.isEmpty()) {
                return false;
            }
            // Later attempts stay plain, in case it was an added setting that left no answer.
            Design design = attempt < ATTEMPTS / 3 ? enrich(plain.get()) : plain.get();
            if (judge.test(design.command())) {
                tried.addAll(pairsOf(design.settings()));
                answered++;
                return true;
            }
        }
        return false;
    }

    /** Looks for a command that has the given settings and that the method accepts. */
    private Optional<Design> complete(Map<Integer, Setting> kept) {
        for (int series = 0; series < SERIES; series++) {
            // Every other series starts with the options that each setting is known to need.
            Map<Integer, Setting> start = new TreeMap<>();
            if (series % 2 == 1) {
                new TreeMap<>(kept)
                        .values().stream()
                                .filter(firstWith::containsKey)
                                .map(firstWith::get)
                                .forEach(known -> start.putAll(known.settings()));
            }
            start.putAll(kept);
            Optional<Design> design = repair(start, kept.keySet());
            if (design.isPresent()) {
                kept.values().forEach(setting -> firstWith.putIfAbsent(setting, design.get()));
                return design;
            }
        }
        return Optional.empty();
    }

    /** After each refusal, changes one of the options that it names, but none in the groups that are kept. */
    private Optional<Design> repair(Map<Integer, Setting> settings, Set<Integer> kept) {
        for (int repair = 0; repair < REPAIRS; repair++) {
            Optional<TypedCommand> command = draw(settings);
            String refusal = command.map(this::refusal).orElse("An option is given twice.");
            if (refusal.isEmpty()) {
                return Optional.of(new Design(settings, command.orElseThrow()));
            }
            List<Integer> free = IntStream.range(0, groups.size())
                    .filter(group -> !kept.contains(group) && !groups.get(group).isEmpty())
                    .boxed()
                    .toList();
            List<Integer> blamed = free.stream()
                    .filter(group -> groups.get(group).stream().anyMatch(setting -> setting.isNamedIn(refusal)))
                    .toList();
            int group = pick(blamed.isEmpty() || random.nextInt(8) == 0 ? free : blamed);
            if (settings.remove(group) == null || random.nextBoolean()) {
                settings.put(group, pick(groups.get(group)));
            }
        }
        return Optional.empty();
    }

    /** Adds settings that the method accepts: mostly those that make a new pair, and now and then another. */
    private Design enrich(Design plain) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, groups.size()).boxed().toList());
        Collections.shuffle(order, random);
        Design design = plain;
        for (int group : order) {
            if (design.settings().containsKey(group) || groups.get(group).isEmpty()) {
                continue;
            }
            Map<Integer, Setting> more = new TreeMap<>(design.settings());
            Setting added = pick(groups.get(group));
            more.put(group, added);
            boolean newPair =
                    pairsOf(more).stream().anyMatch(pair -> !tried.contains(pair) && pair.contains(added.name()));
            if (random.nextDouble() < (newPair ? 0.6 : 0.15) && Collections.disjoint(refused, pairsOf(more))) {
                design = draw(more)
                        .filter(command -> refusal(command).isEmpty())
                        .map(command -> new Design(more, command))
                        .orElse(design);
            }
        }
        return design;
    }

    private Optional<TypedCommand> draw(Map<Integer, Setting> settings) {
        Draws draws = new Draws(method.name(), random);
        boolean distinct = settings.values().stream()
                .allMatch(setting -> draws.add(setting.words().apply(draws)));
        return distinct ? Optional.of(draws.command()) : Optional.empty();
    }

    /** The method's objections to the options, before any calculation. The text is empty if it has none. */
    private String refusal(TypedCommand command) {
        try {
            method.read(command.options(), files);
            return "";
        } catch (InvalidInputException e) {
            return new Outcome.Refused(e.problems()).message();
        }
    }

    private static List<List<String>> pairsOf(Map<Integer, Setting> settings) {
        List<String> names =
                new TreeMap<>(settings).values().stream().map(Setting::name).toList();
        List<List<String>> pairs = new ArrayList<>();
        for (int first = 0; first < names.size(); first++) {
            for (int second = first + 1; second < names.size(); second++) {
                pairs.add(List.of(names.get(first), names.get(second)));
            }
        }
        return pairs;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
