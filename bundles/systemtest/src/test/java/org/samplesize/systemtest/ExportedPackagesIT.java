package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares each promised package with its record in cnf/baseline, by bnd's rules of semantic versioning. The records are
 * text, so that a review shows what is promised. After a release, rewrite them with -Dbaseline.write.
 */
class ExportedPackagesIT {
    private static final Path BASELINE = Program.CHECKOUT.resolve("cnf/baseline");

    private static final DiffPluginImpl DIFFER = new DiffPluginImpl();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.samplesize.api",
                "org.samplesize.core",
                "org.samplesize.core.planning",
                "org.samplesize.testkit"
            })
    void nothingPromisedIsBrokenAndEachAdditionRaisesTheVersion(String bundle) throws Exception {
        Path record = BASELINE.resolve(bundle + ".txt");
        Tree now = promised(bundle);
        if (Boolean.getBoolean("baseline.write")) {
            Files.createDirectories(BASELINE);
            Files.write(record, lines(now.serialize(), "").toList());
        }
        assertThat(faults(now, read(Files.readAllLines(record)))).isEmpty();
    }

    @Test
    void aRemovalAndAnUnversionedAdditionAreCaught() throws Exception {
        Tree now = promised("org.samplesize.api");
        List<String> lines = lines(now.serialize(), "").toList();
        assertThat(faults(
                        now,
                        read(lines.stream()
                                .map(line -> line.replace("headline()", "gone()"))
                                .toList())))
                .anyMatch(fault -> fault.contains("gone()"));
        assertThat(faults(now, read(lines))).isEmpty();
        assertThat(faults(now, read(withoutElement(lines, "org.samplesize.api.result.Prose"))))
                .anyMatch(fault -> fault.contains("Raise"));
    }

    private static List<String> withoutElement(List<String> lines, String name) {
        int start = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("  CLASS") && lines.get(i).endsWith(name))
                .findFirst()
                .orElseThrow();
        return Stream.concat(
                        lines.stream().limit(start),
                        lines.stream().skip(start + 1).dropWhile(line -> line.startsWith("   ")))
                .toList();
    }

    private static List<String> faults(Tree now, Tree before) {
        List<String> faults = new ArrayList<>();
        for (Diff change : now.diff(before).getChildren()) {
            if (change.getDelta() == Delta.REMOVED || change.getDelta() == Delta.MAJOR) {
                removals(change, "").forEach(what -> faults.add("Incompatible: " + what));
                faults.add(change.getName() + " has changed incompatibly");
            } else if (change.getDelta() == Delta.MINOR
                    && version(change.getNewer()).getMinor()
                            <= version(change.getOlder()).getMinor()) {
                faults.add("Raise the minor version of " + change.getName() + ", which has additions");
            }
        }
        return faults;
    }

    private static Stream<String> removals(Diff change, String path) {
        String here = path + " " + change.getName();
        return change.getDelta() == Delta.REMOVED && change.getType() != Type.VERSION
                ? Stream.of(here + " was removed")
                : change.getChildren().stream().flatMap(child -> removals(child, here));
    }

    private static Version version(Tree exported) {
        return Arrays.stream(exported.getChildren())
                .filter(child -> child.getType() == Type.VERSION)
                .map(child -> new Version(child.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static Tree promised(String bundle) throws Exception {
        try (Jar jar = new Jar(jarOf(bundle).toFile())) {
            Parameters exports =
                    new Parameters(jar.getManifest().getMainAttributes().getValue("Export-Package"));
            assertThat(exports.values()).extracting(Attrs::getVersion).doesNotContainNull();
            Tree.Data api = DIFFER.tree(jar).get("<api>").serialize();
            api.children = Arrays.stream(api.children)
                    .filter(child -> child.type == Type.PACKAGE
                            && !exports.get(child.name).containsKey("x-internal:"))
                    .toArray(Tree.Data[]::new);
            dropInherited(api);
            return DIFFER.deserialize(api);
        }
    }

    /** The testkit is in the SDK and not in the program. */
    private static Path jarOf(String bundle) {
        return bundle.endsWith("testkit")
                ? Program.CHECKOUT.resolve(
                        "bundles/testkit/target/" + bundle + "-" + System.getProperty("version") + ".jar")
                : Program.HOME.resolve("bundles/command/" + bundle + ".jar");
    }

    /** What a type has from the JDK changes with the JDK, and is not ours to promise. */
    private static void dropInherited(Tree.Data element) {
        Class<?> ancestor = element.type == Type.ENUM
                ? Enum.class
                : element.name.endsWith("Exception") ? Throwable.class : Object.class;
        Set<String> inherited = Stream.of(ancestor, Object.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .map(method -> method.getName())
                .collect(Collectors.toSet());
        element.children = Stream.ofNullable(element.children)
                .flatMap(Arrays::stream)
                .filter(child -> child.type != Type.METHOD || !inherited.contains(child.name.replaceFirst("\\(.*", "")))
                .filter(child -> child.type == Type.RETURN || !child.name.matches("(java|jdk)\\..*"))
                .toArray(Tree.Data[]::new);
        Arrays.stream(element.children).forEach(ExportedPackagesIT::dropInherited);
    }

    /** A line for each element, indented by its depth: its type, what adding and removing it would be, and its name. */
    private static Stream<String> lines(Tree.Data element, String indent) {
        String line = indent + element.type + " " + element.add + " " + element.rem + " " + element.name;
        return Stream.concat(
                Stream.of(line),
                Stream.ofNullable(element.children)
                        .flatMap(Arrays::stream)
                        .flatMap(child -> lines(child, indent + " ")));
    }

    private static Tree read(List<String> lines) throws Exception {
        return DIFFER.deserialize(element(new ArrayDeque<>(lines), ""));
    }

    private static Tree.Data element(Deque<String> lines, String indent) {
        String[] words = lines.pop().stripLeading().split(" ", 4);
        List<Tree.Data> children = new ArrayList<>();
        while (!lines.isEmpty() && lines.peek().startsWith(indent + " ")) {
            children.add(element(lines, indent + " "));
        }
        Tree.Data element = new Tree.Data();
        element.type = Type.valueOf(words[0]);
        element.add = Delta.valueOf(words[1]);
        element.rem = Delta.valueOf(words[2]);
        element.name = words[3];
        element.children = children.toArray(Tree.Data[]::new);
        return element;
    }
}
