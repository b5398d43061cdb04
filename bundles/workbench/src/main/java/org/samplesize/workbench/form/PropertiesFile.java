package org.samplesize.workbench.form;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.samplesize.core.host.WholeFile;

/** A small file of texts and lists of texts, by key. */
final class PropertiesFile {
    private final Properties texts = new Properties();

    /** Reads the file. One that is missing or damaged reads as empty. */
    static PropertiesFile read(Path file) {
        PropertiesFile notes = new PropertiesFile();
        try (InputStream in = Files.newInputStream(file)) {
            notes.texts.load(in);
            return notes;
        } catch (IOException | IllegalArgumentException e) {
            return new PropertiesFile();
        }
    }

    /**
     * Writes the file, and makes its folder if need be.
     *
     * @throws UsageException if it cannot be written
     */
    void write(Path file) {
        Optional.ofNullable(file.getParent())
                .ifPresent(folder -> folder.toFile().mkdirs());
        WholeFile.write(file, out -> texts.store(out, null));
    }

    String text(String key) {
        return texts.getProperty(key, "");
    }

    void put(String key, Object value) {
        texts.setProperty(key, value.toString());
    }

    List<String> list(String key) {
        return Stream.iterate(0, i -> texts.containsKey(key + "." + i), i -> i + 1)
                .map(i -> text(key + "." + i))
                .toList();
    }

    void putList(String key, Collection<?> items) {
        int count = 0;
        for (Object item : items) {
            put(key + "." + count++, item);
        }
        texts.remove(key + "." + count);
    }

    /** The list under this key as numbers, or none unless all its items are whole numbers. */
    List<Integer> numbers(String key) {
        List<String> items = list(key);
        return items.stream().allMatch(item -> item.matches("-?\\d{1,9}"))
                ? items.stream().map(Integer::valueOf).toList()
                : List.of();
    }
}
