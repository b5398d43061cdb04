package org.samplesize.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.scenario.OptionValues;
import org.tomlj.TomlArray;

/** Converts between an option's texts and its value in TOML. In TOML, a data file's path is relative to the study file. */
final class TomlValues {
    private static final Pattern TOML_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

    private TomlValues() {}

    /** See {@link OptionValues#read}. */
    static List<String> read(Object value, ValueType<?> type, Path study, Predicate<String> isOneName) {
        return texts(value, type, isOneName).stream()
                .map(text -> isPath(type, text) ? fromStudy(text, study) : text)
                .toList();
    }

    /** The same texts, with any path left as the study has it. */
    static List<String> texts(Object value, ValueType<?> type, Predicate<String> isOneName) {
        return OptionValues.read(withLists(value), type, isOneName);
    }

    static String write(List<String> texts, ValueType<?> type, Path study) {
        List<String> values =
                texts.stream().map(text -> writeOne(text, type, study)).toList();
        return values.size() == 1 ? values.get(0) : "[" + String.join(", ", values) + "]";
    }

    private static String writeOne(String text, ValueType<?> type, Path study) {
        if (isPath(type, text)) {
            return quote(toStudy(text, study));
        }
        return OptionValues.hasParts(type) ? list(text, type) : single(text, type);
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c == 0x7F) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /**
     * A value with parts as a TOML list. Names with quotes stay one text, which reads back the same whatever the data file
     * holds.
     */
    private static String list(String text, ValueType<?> type) {
        if (type instanceof TextsType && text.contains("\"")) {
            return text.matches("[^'\\p{Cntrl}]*") ? "'" + text + "'" : quote(text);
        }
        return Arrays.stream(text.split(",", -1))
                .map(part -> single(part.strip(), type))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String single(String text, ValueType<?> type) {
        boolean name = type instanceof TextType || type instanceof TextsType;
        return !name && TOML_NUMBER.matcher(text).matches() ? text : quote(text);
    }

    private static Object withLists(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(TomlValues::withLists).toList()
                : value;
    }

    private static boolean isPath(ValueType<?> type, String text) {
        return type instanceof DataType && !text.startsWith(DataType.EXAMPLE_PREFIX) && !text.isBlank();
    }

    /** A path from the study file, as it would be typed in the current folder. A study from Windows may have backslashes. */
    private static String fromStudy(String name, Path study) {
        try {
            Path file = folder(study).resolve(name.replace('\\', '/')).normalize();
            Path here = Path.of("").toAbsolutePath();
            return (file.startsWith(here) ? here.relativize(file) : file).toString();
        } catch (InvalidPathException e) {
            throw new BadValueException("this cannot be the name of a file: " + e.getReason() + ".");
        }
    }

    private static String toStudy(String name, Path study) {
        Path given = WholeFile.path(name);
        Path file = folder(given).resolve(String.valueOf(given.getFileName()));
        Path folder = folder(study);
        return (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The file's folder, with links followed, since .. in a path leads out of the real folder and not out of the link. */
    private static Path folder(Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }
}
