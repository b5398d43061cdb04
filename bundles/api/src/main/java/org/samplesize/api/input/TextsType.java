package org.samplesize.api.input;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.samplesize.api.result.Value;

/** Different names separated by commas. */
public final class TextsType implements ValueType<List<String>> {
    public static final TextsType NAMES = new TextsType();

    private TextsType() {}

    @Override
    public List<String> parse(String text) {
        List<String> names =
                Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        if (names.contains("") || Set.copyOf(names).size() < names.size()) {
            throw new BadValueException("'" + text + "' has an empty or repeated name. Give " + describe() + ".");
        }
        return names;
    }

    @Override
    public String format(List<String> value) {
        return String.join(",", value);
    }

    @Override
    public Value toValue(List<String> value) {
        return new Value.Sequence(value.stream().map(Value::of).toList());
    }

    @Override
    public String describe() {
        return "one or more names separated by commas";
    }

    @Override
    public String placeholder() {
        return "NAME,...";
    }
}
