package org.samplesize.workbench.form;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.InstalledMethod;

/** Finds methods by words in their declarations. */
public final class MethodSearch {
    private MethodSearch() {}

    /**
     * The methods that have every word of the query. Those that have them in their title come first, and then those with
     * them in their name or question.
     */
    public static List<InstalledMethod> find(String query, List<InstalledMethod> methods) {
        List<String> words = Arrays.stream(plain(query).split(" ", -1))
                .filter(word -> !word.matches("\\d"))
                .map(word -> word.length() > 3 ? word.replaceFirst("s$", "") : word)
                .toList();
        Predicate<String> hasAll =
                text -> words.stream().allMatch(word -> plain(" " + text).contains(" " + word));
        return methods.stream()
                .filter(method -> hasAll.test(heading(method.declaration()) + " " + rest(method.declaration())))
                .sorted(Comparator.comparing((InstalledMethod method) ->
                                !hasAll.test(method.declaration().title()))
                        .thenComparing(method -> !hasAll.test(heading(method.declaration()))))
                .toList();
    }

    private static String heading(Declaration method) {
        return method.name() + " " + method.title() + " " + method.question();
    }

    private static String rest(Declaration method) {
        return Stream.of(
                        Stream.of(method.family(), method.description()),
                        method.citations().stream(),
                        method.examples().stream().map(Example::description),
                        method.purposes().stream()
                                .map(purpose -> purpose.design().text() + " "
                                        + purpose.aim().text()),
                        method.signature().parameters().stream().map(Parameter::label))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
