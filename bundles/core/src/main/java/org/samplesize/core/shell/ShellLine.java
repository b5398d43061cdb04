package org.samplesize.core.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.host.WholeFile;

/**
 * A shell line, split into its commands. It can be rewritten for Gogo with each of the user's words in a variable, where
 * Gogo's parser cannot alter it.
 */
final class ShellLine {
    private static final String PROGRAM = "samplesize";
    private static final Pattern REDIRECTION = Pattern.compile("[0-9&]?(>>?|<)(&[0-9])?");

    /** Closures, lists and nested commands, which only Gogo can read. */
    private static final Pattern GOGO_SYNTAX = Pattern.compile("(?:[^'\"|;{(\\[]++|'[^']*+'|\"[^\"]*+\")*+[{(\\[].*");

    private final List<List<String>> commands = new ArrayList<>();
    private final Map<String, Object> literals = new LinkedHashMap<>();
    private final StringJoiner forGogo = new StringJoiner(" ");
    private final ShellWords words;
    private boolean hasFallback;

    /** Gogo expands the braces and quotes of a string even in a variable, but passes any other object on as it is. */
    private record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /**
     * Reads the whole line, so that a fault anywhere in it is found before anything runs.
     *
     * @param isOurs whether a command is the workbench's. All the words of such a command are literal; of other commands,
     *     only the quoted ones are
     */
    ShellLine(ShellWords words, Predicate<String> isOurs) {
        this.words = words;
        while (!words.rest().isEmpty() && !words.rest().startsWith("#")) {
            Optional<String> operator = words.operator();
            operator.ifPresent(forGogo::add);
            hasFallback |= operator.equals(Optional.of("||"));
            String rest = words.rest();
            if (operator.isPresent()) {
                continue;
            }
            ShellWords.Word first = words.word();
            String name = first.text().replaceFirst("^" + PROGRAM + ":", "");
            if (name.equals(PROGRAM) || name.equals("./" + PROGRAM)) {
                // The program's own name is skipped, since examples are written for the command line and get pasted
                // here.
                continue;
            } else if (!isOurs.test(name) && GOGO_SYNTAX.matcher(rest).matches()) {
                forGogo.add(rest);
                return;
            }
            forGogo.add(isOurs.test(name) ? name : first.typed());
            command(name, isOurs.test(name));
        }
    }

    /** Each command's name and then its words. */
    List<List<String>> commands() {
        return commands;
    }

    String forGogo() {
        return forGogo.toString();
    }

    /** The variables that {@link #forGogo} names. */
    Map<String, Object> literals() {
        return literals;
    }

    /** Whether the line says what to run should a command fail. */
    boolean hasFallback() {
        return hasFallback;
    }

    private void command(String name, boolean ours) {
        List<String> command = new ArrayList<>(List.of(name));
        commands.add(command);
        while (!words.rest().matches("|(?:[;|]|&&).*")) {
            boolean isValue = ours && Arguments.awaitsValue(command.get(command.size() - 1));
            if (words.rest().matches("#(?!\\d).*") && !isValue) {
                return;
            }
            ShellWords.Word word = words.word();
            Matcher redirection = REDIRECTION.matcher(word.typed());
            if (redirection.lookingAt() && !isValue) {
                redirect(redirection.group(), word.text().substring(redirection.end()));
            } else {
                command.add(word.text());
                boolean inBackground = word.typed().equals("&") && words.rest().isEmpty();
                boolean shielded =
                        ours ? !inBackground : word.isQuoted() && !word.text().matches("[\\w .-]*");
                forGogo.add(shielded ? variable(new Literal(word.text())) : word.typed());
            }
        }
    }

    private void redirect(String sign, String attached) {
        forGogo.add(sign);
        if (!attached.isEmpty()) {
            forGogo.add(variable(WholeFile.path(attached)));
        } else if (!sign.matches(".*&[0-9]") && !words.rest().isEmpty()) {
            forGogo.add(variable(WholeFile.path(words.word().text())));
        }
    }

    private String variable(Object value) {
        String name = "_word" + literals.size();
        literals.put(name, value);
        return "$" + name;
    }
}
