package org.samplesize.notices;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Writes THIRD-PARTY.txt. A library counts as shipped if one of its classes is in the program, byte for byte, so embedded ones
 * are found too. It fails for a class of no known library, and for a library with no licence text.
 */
public final class Notices {
    private static final Pattern LICENCE = Pattern.compile("(?i)(META-INF/)?[^/]*(LICENSE|COPYING)[^/]*");
    private static final Pattern FURTHER = Pattern.compile("(?i)(META-INF/)?NOTICE[^/]*|about\\.html|about_files/.+");

    /** In bytes. A shorter file only points to a licence. */
    private static final int SHORTEST_LICENCE = 1000;

    private final Path repository;
    private final Path supplements;

    /** Each text, with the libraries that have it. */
    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    /** A class file, by its name and checksum. */
    private record Code(String name, long checksum) {}

    /**
     * @param supplements a folder with GROUP.txt for the Maven groups whose jars hold no licence, and NAME.artwork.txt for
     * icons
     */
    Notices(Path repository, Path supplements) {
        this.repository = repository;
        this.supplements = supplements;
    }

    /** The arguments are the program's folder, Maven's repository, the supplements, and files that list class paths. */
    public static void main(String[] arguments) throws IOException {
        Path program = Path.of(arguments[0]);
        Notices notices = new Notices(Path.of(arguments[1]), Path.of(arguments[2]));
        Set<Path> libraries = new TreeSet<>();
        for (String list : arguments[3].split(File.pathSeparator, -1)) {
            Arrays.stream(Files.readString(Path.of(list)).strip().split(File.pathSeparator, -1))
                    .map(Path::of)
                    .filter(jar -> jar.startsWith(notices.repository))
                    .forEach(libraries::add);
        }
        Files.writeString(program.resolve("THIRD-PARTY.txt"), notices.of(program, libraries));
    }

    String of(Path program, Collection<Path> libraries) throws IOException {
        Set<Code> shipped = new HashSet<>();
        try (Stream<Path> files = Files.walk(program)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (InputStream in = Files.newInputStream(jar)) {
                    collect(in, shipped);
                }
            }
        }
        Set<Code> unclaimed = new HashSet<>(shipped);
        List<String> names = new ArrayList<>();
        for (Path library : libraries) {
            try (ZipFile jar = new ZipFile(library.toFile())) {
                Set<Code> own = jar.stream()
                        .map(entry -> new Code(entry.getName(), entry.getCrc()))
                        .filter(shipped::contains)
                        .collect(Collectors.toSet());
                if (!own.isEmpty() && !library.startsWith(repository.resolve("org/samplesize"))) {
                    unclaimed.removeAll(own);
                    names.add(add(library, jar));
                }
            }
        }
        if (!unclaimed.isEmpty()) {
            throw new IllegalStateException(
                    unclaimed.iterator().next().name() + " is shipped, but is of no known library.");
        }
        names.addAll(addArtwork());
        StringBuilder all = new StringBuilder(
                "The Sample Size Workbench includes these libraries and icons. Their licences and notices follow.\n\n"
                        + String.join("\n", names) + "\n");
        texts.forEach((text, owners) -> all.append("\n" + "=".repeat(80) + "\n" + String.join("\n", owners) + "\n"
                + "=".repeat(80) + "\n\n" + text + "\n"));
        return all.toString();
    }

    /** Notes the works that are no libraries, such as icons, and gives their names. A name is the first line of its file. */
    private List<String> addArtwork() throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(supplements)) {
            for (Path file : files.filter(any -> any.toString().endsWith(".artwork.txt"))
                    .sorted()
                    .toList()) {
                String[] nameAndLicence = Files.readString(file).split("\\R", 2);
                names.add(nameAndLicence[0]);
                note(nameAndLicence[1], nameAndLicence[0]);
            }
        }
        return names;
    }

    /** Gives the library's name. */
    private String add(Path library, ZipFile jar) throws IOException {
        Path place = repository.relativize(library);
        int depth = place.getNameCount();
        String group = place.subpath(0, depth - 3).toString().replace(File.separatorChar, '.');
        String name = group + ":" + place.getName(depth - 3) + ":" + place.getName(depth - 2);
        Path supplement = supplements.resolve(group + ".txt");
        if (Files.exists(supplement)) {
            note(Files.readString(supplement), name);
        } else if (jar.stream()
                .noneMatch(
                        entry -> LICENCE.matcher(entry.getName()).matches() && entry.getSize() >= SHORTEST_LICENCE)) {
            throw new IllegalStateException(name + " has no licence text. Put it in " + supplement + ".");
        }
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (LICENCE.matcher(entry.getName()).matches()
                    || FURTHER.matcher(entry.getName()).matches()) {
                note(
                        new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8),
                        name + ", " + entry.getName());
            }
        }
        return name;
    }

    private void note(String text, String owner) {
        texts.computeIfAbsent(text.replace("\r", "").strip(), unused -> new ArrayList<>())
                .add(owner);
    }

    /** The classes of others, in a jar and in the jars within it. */
    private static void collect(InputStream bytes, Set<Code> found) throws IOException {
        ZipInputStream jar = new ZipInputStream(bytes);
        for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
            String name = entry.getName();
            if (name.endsWith(".jar")) {
                collect(jar, found);
            } else if (name.endsWith(".class") && !name.startsWith("org/samplesize/")) {
                // The checksum is known only once the entry has been read.
                jar.closeEntry();
                found.add(new Code(name, entry.getCrc()));
            }
        }
    }
}
