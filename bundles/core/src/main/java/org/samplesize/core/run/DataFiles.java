package org.samplesize.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.core.fault.Causes;

/** Finds the data files of one run, and reads each of them once. */
public final class DataFiles {
    private static final Pattern WITH_SHEET =
            Pattern.compile("(.+\\.xls[xm]?(?:\\.gz)?)#(.+)", Pattern.CASE_INSENSITIVE);

    private static final String STANDARD_INPUT = "-";

    private final Path folder;
    private final Optional<InputStream> standardInput;
    private final Map<String, DataTable> tables = new ConcurrentHashMap<>();
    private final Set<Path> read = ConcurrentHashMap.newKeySet();

    /** Takes relative names from this folder. Standard input is not available unless {@link #withStandardInput} adds it. */
    public DataFiles(Path folder) {
        this(folder, Optional.empty());
    }

    private DataFiles(Path folder, Optional<InputStream> standardInput) {
        this.folder = folder;
        this.standardInput = standardInput;
    }

    /** A new set of files in the same folder, in which the name - stands for this stream. */
    public DataFiles withStandardInput(InputStream in) {
        return new DataFiles(folder, Optional.of(in));
    }

    /** Whether a later run could read the same data. It is false once standard input, a pipe or a device has been read. */
    public boolean canBeReadAgain() {
        return !(standardInput.isPresent() && tables.containsKey(STANDARD_INPUT))
                && read.stream().allMatch(Files::isRegularFile);
    }

    /** A new set of files that takes relative names from the process's working folder. */
    public static DataFiles inCurrentFolder() {
        return new DataFiles(Path.of(""));
    }

    /** The file that a name stands for, without any sheet. Empty for an example, and for a name that no file can have. */
    public static Optional<Path> pathOf(String name, FileSystem system) {
        if (name.startsWith(DataType.EXAMPLE_PREFIX)) {
            return Optional.empty();
        }
        try {
            return Optional.of(system.getPath(WITH_SHEET.matcher(name).replaceFirst("$1")));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The files read so far, which no output may replace. */
    public Set<Path> filesRead() {
        return Set.copyOf(read);
    }

    /**
     * The table of this name, which is read on the first call and then remembered.
     *
     * @param name a file, with #SHEET after it to choose a workbook's sheet, or {@code example:NAME} for a resource of the
     *     method
     * @throws BadValueException with a message that names the file, if it cannot be read
     */
    public DataTable table(String name, InstalledMethod method) {
        String key = name.startsWith(DataType.EXAMPLE_PREFIX) ? method.name() + " " + name : name;
        return tables.computeIfAbsent(key, unused -> load(name, method));
    }

    private DataTable load(String name, InstalledMethod method) {
        TableReader reader = method.tableReader()
                .get()
                .orElseThrow(() -> new BadValueException("no reader of data files is installed."));
        Matcher withSheet = WITH_SHEET.matcher(name);
        Optional<String> sheet = withSheet.matches() ? Optional.of(withSheet.group(2)) : Optional.empty();
        String file = sheet.isPresent() ? withSheet.group(1) : name;
        try {
            if (name.equals(STANDARD_INPUT) && standardInput.isPresent()) {
                return reader.read("standard input", sheet, standardInput::get);
            }
            return reader.read(name, sheet, content(file, method));
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BadValueException("there is no file " + e.getMessage() + ".");
        } catch (AccessDeniedException e) {
            throw new BadValueException("you may not read " + file + ". Check its permissions.");
        } catch (IOException e) {
            throw new BadValueException(file + " cannot be read: " + Causes.describe(e) + ".");
        }
    }

    private TableReader.Content content(String file, InstalledMethod method) {
        if (file.startsWith(DataType.EXAMPLE_PREFIX)) {
            return () -> method.resource("data/" + file.substring(DataType.EXAMPLE_PREFIX.length()))
                    .orElseThrow(() -> new NoSuchFileException(file));
        }
        Path path = folder.resolve(file);
        read.add(path);
        return () -> Files.newInputStream(path);
    }
}
