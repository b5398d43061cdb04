package org.samplesize.api.input;

import org.samplesize.api.result.Value;

/** Any text, such as the name of a column. */
public final class TextType implements ValueType<String> {
    /** Any text that is not blank. */
    public static final TextType NAME = new TextType();

    private TextType() {}

    @Override
    public String parse(String text) {
        return text;
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public Value toValue(String value) {
        return Value.of(value);
    }

    @Override
    public String describe() {
        return "a name";
    }

    @Override
    public String placeholder() {
        return "NAME";
    }
}
