package org.samplesize.workbench.form;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.core.host.UsageException;

/** What the window remembers from one run to the next: its layout, and the studies last used. Losing it does no harm. */
public final class Memory {
    private static final int MOST_RECENT = 6;

    private final Path file;
    private final PropertiesFile notes;

    public Memory(Path folder) {
        file = folder.resolve("layout.properties");
        notes = PropertiesFile.read(file);
    }

    /** The numbers kept under this key, or nothing unless there are exactly this many. */
    public Optional<int[]> numbers(String key, int count) {
        int[] numbers = notes.numbers(key).stream().mapToInt(Integer::intValue).toArray();
        return numbers.length == count ? Optional.of(numbers) : Optional.empty();
    }

    public void keep(String key, int... numbers) {
        notes.putList(key, Arrays.stream(numbers).boxed().toList());
    }

    public List<Path> recent() {
        return existing(notes.list("recent"));
    }

    /** The study that was open when the window last closed. */
    public Optional<Path> last() {
        return existing(List.of(notes.text("last"))).stream().findFirst();
    }

    public void opened(Optional<Path> study) {
        Optional<Path> whole = study.map(path -> path.toAbsolutePath().normalize());
        notes.put("last", whole.map(Path::toString).orElse(""));
        notes.putList(
                "recent",
                Stream.concat(whole.stream(), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
        save();
    }

    public void save() {
        try {
            notes.write(file);
        } catch (UsageException harmless) {
            // In a workspace that cannot be written, each run starts afresh.
        }
    }

    private static List<Path> existing(List<String> names) {
        return names.stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }
}
