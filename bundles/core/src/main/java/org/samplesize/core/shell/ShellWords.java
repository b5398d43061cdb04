package org.samplesize.core.shell;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.samplesize.core.host.UsageException;

/**
 * Reads the words of a shell line. Gogo's own reading would make "Budget $5000" into "Budget ", take 95% for an error
 * and p>0.05 for a redirection, and drop the backslashes of a path.
 */
final class ShellWords {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\p{Alpha}\\w*+)|\\{(\\p{Alpha}\\w*+)})");

    private final String line;
    private final Function<String, Optional<String>> variables;
    private final Predicate<String> isCommand;
    private int at;

    /**
     * One word.
     *
     * @param typed as it stands in the line
     * @param text without its quotes, and with the values of its variables
     */
    record Word(String typed, String text) {
        boolean isQuoted() {
            return typed.startsWith("\"") || typed.startsWith("'");
        }
    }

    ShellWords(String line, Function<String, Optional<String>> variables, Predicate<String> isCommand) {
        this.line = line;
        this.variables = variables;
        this.isCommand = isCommand;
    }

    /** Skips any spaces, and returns the rest of the line without taking it. */
    String rest() {
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return line.substring(at);
    }

    /** Takes the operator that joins two commands, if one comes next. */
    Optional<String> operator() {
        String rest = rest();
        Optional<String> operator =
                Stream.of("||", "|&", "&&", "|", ";").filter(rest::startsWith).findFirst();
        at += operator.map(String::length).orElse(0);
        return operator;
    }

    /**
     * Takes the next word.
     *
     * @throws UsageException if a quotation mark is never closed
     */
    Word word() {
        int start = at;
        StringBuilder text = new StringBuilder();
        while (at < line.length() && !Character.isWhitespace(line.charAt(at)) && (at == start || !endsCommand())) {
            char character = line.charAt(at);
            if (character == '"' || (character == '\'' && !isApostrophe(start))) {
                quoted(text);
            } else if (line.startsWith("\\'", at) && at > start && line.charAt(at - 1) == '\'') {
                // 'Women'\''s' is how a report quotes its command for a Unix shell.
                text.append('\'');
                at += 2;
            } else if (!variable(text)) {
                text.append(line.charAt(at++));
            }
        }
        return new Word(line.substring(start, at), text.toString());
    }

    /** Inside a word, a semicolon or a bar ends the command only if another follows: 1.5;2 is one word. */
    private boolean endsCommand() {
        if (line.charAt(at) != ';' && line.charAt(at) != '|' && !line.startsWith("&&", at)) {
            return false;
        }
        String after = line.substring(at).replaceFirst("^[;|&]{1,2}", "").split("[\\s;|]", 2)[0];
        return after.isEmpty() || isCommand.test(after);
    }

    private boolean isApostrophe(int wordStart) {
        return at > wordStart && Character.isLetterOrDigit(line.charAt(at - 1));
    }

    private void quoted(StringBuilder text) {
        char mark = line.charAt(at++);
        while (at < line.length() && line.charAt(at) != mark) {
            if (mark == '"' && (line.startsWith("\\\"", at) || line.startsWith("\\$", at))) {
                text.append(line.charAt(at + 1));
                at += 2;
            } else if (mark == '\'' || !variable(text)) {
                text.append(line.charAt(at++));
            }
        }
        if (at++ == line.length()) {
            throw new UsageException("The shell cannot read this line: its " + mark + " is never closed.");
        } else if (at < line.length() && Character.isLetterOrDigit(line.charAt(at))) {
            throw new UsageException("The shell cannot read this line: a " + mark
                    + " stands inside quoted text. Put the text in the other kind of quotation marks.");
        }
    }

    /**
     * If a variable that the user has set is named here, takes it and appends its value. Any other dollar sign stands for
     * itself.
     */
    private boolean variable(StringBuilder text) {
        Matcher name = VARIABLE.matcher(line).region(at, line.length());
        Optional<String> value = name.lookingAt()
                ? variables.apply(Objects.requireNonNullElse(name.group(1), name.group(2)))
                : Optional.empty();
        if (value.isPresent()) {
            text.append(value.get());
            at = name.end();
        }
        return value.isPresent();
    }
}
