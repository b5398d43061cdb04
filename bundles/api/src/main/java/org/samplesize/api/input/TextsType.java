package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.result.Value;

/** Different names separated by commas. As in CSV, a name with a comma of its own stands in double quotes. */
public final class TextsType implements ValueType<List<String>> {
    /** One or more names, none of them empty or repeated. */
    public static final TextsType NAMES = new TextsType();

    private static final Pattern NAME = Pattern.compile("\\s*+\"((?:[^\"]++|\"\")*+)\"\\s*+(?=,|$)|[^,]*+");

    private TextsType() {}

    @Override
    public List<String> parse(String text) {
        List<String> names = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        for (int from = 0; from <= text.length() && name.find(from); from = name.end() + 1) {
            names.add((name.group(1) == null ? name.group() : name.group(1).replace("\"\"", "\"")).strip());
        }
        if (names.contains("") || Set.copyOf(names).size() < names.size()) {
            throw new BadValueException("'" + text + "' has an empty or repeated name. Give " + describe() + ".");
        }
        return List.copyOf(names);
    }

    @Override
    public String format(List<String> value) {
        return value.stream().map(TextsType::quoted).collect(Collectors.joining(","));
    }

    private static String quoted(String name) {
        return name.contains(",") || name.startsWith("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    @Override
    public Value toValue(List<String> value) {
        return new Value.Sequence(value.stream().map(Value::of).toList());
    }

    @Override
    public String describe() {
        return "one or more names separated by commas, with double quotes around a name that holds a comma";
    }

    @Override
    public String placeholder() {
        return "NAME,...";
    }
}
