package org.samplesize.core.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.Purpose;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.InstalledMethod;

/** Finds methods by the words in their declarations, for help and for the window. */
public final class MethodSearch {
    private static final int MOST_OWNERS = 4;

    private MethodSearch() {}

    /**
     * The methods that have every word of the query. Those with the words in their title come first, then those that declare
     * them as search words, and then those with them in their name or question.
     */
    public static List<InstalledMethod> find(String query, List<InstalledMethod> methods) {
        Predicate<String> matches = matcher(query);
        return methods.stream()
                .filter(method -> matches.test(heading(method.declaration()) + " " + rest(method.declaration())))
                .sorted(Comparator.comparing((InstalledMethod method) ->
                                !matches.test(method.declaration().title()))
                        .thenComparing(method -> !matches.test(
                                String.join(" ", method.declaration().searchWords())))
                        .thenComparing(method -> !matches.test(heading(method.declaration()))))
                .toList();
    }

    /** Whether the method is about the query, and does not just mention its words in a heading, a description or a source. */
    public static boolean isAbout(String query, Declaration method) {
        return matcher(query).test(heading(method) + " " + subjects(method));
    }

    /** The method's first example that has every word of the query, or else its first of all. */
    public static Example example(String query, Declaration method) {
        Predicate<String> matches = matcher(query);
        return Stream.concat(
                        method.examples().stream(), method.purposes().stream().map(Purpose::start))
                .filter(example -> matches.test(example.description() + " " + example.commandLine()))
                .findFirst()
                .orElse(method.examples().get(0));
    }

    /** A sentence that names the methods with an option of exactly this name. It is empty if there are none. */
    public static Optional<String> ownersOf(String option, List<InstalledMethod> methods) {
        List<String> owners = methods.stream()
                .filter(method ->
                        method.declaration().signature().parameter(option).isPresent())
                .map(InstalledMethod::name)
                .toList();
        if (owners.isEmpty()) {
            return Optional.empty();
        }
        String names = owners.size() > MOST_OWNERS
                ? String.join(", ", owners.subList(0, MOST_OWNERS - 1)) + " and others"
                : Prose.all(owners);
        return Optional.of("It is an option of " + names + ". See: help " + owners.get(0));
    }

    /** Tests whether each word of the query starts some word of a text. A plural counts as its singular. */
    private static Predicate<String> matcher(String query) {
        List<String> words = Arrays.stream(plain(query).split(" ", -1))
                .filter(word -> !word.matches("\\d"))
                .map(word -> word.length() > 3 ? word.replaceFirst("s$", "") : word)
                .toList();
        return text -> words.stream().allMatch(word -> plain(" " + text).contains(" " + word));
    }

    private static String heading(Declaration method) {
        return method.name() + " " + method.title() + " " + method.question();
    }

    private static String subjects(Declaration method) {
        return Stream.of(
                        method.searchWords().stream(),
                        method.examples().stream().map(Example::description),
                        method.signature().parameters().stream().map(option -> option.name() + " " + option.label()))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }

    private static String rest(Declaration method) {
        return Stream.of(
                        Stream.of(subjects(method), method.family(), method.description()),
                        method.citations().stream(),
                        method.purposes().stream()
                                .map(purpose -> purpose.design().text() + " "
                                        + purpose.aim().text()))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
