package org.samplesize.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.samplesize.api.input.Parameter;

/**
 * One sentence of a protocol's paragraph, which knows its role, the inputs that it states and the work that it cites. A front
 * end can therefore say once what a grid's scenarios share, and list the references, without reading the words.
 *
 * <pre>{@code
 * Sentence.assumption("The risk among the unexposed is taken to be 10%.").stating(RISK)
 * }</pre>
 */
public final class Sentence {
    private static final Pattern END = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

    private final Role role;
    /** The whole text, or the words that lead up to the citation. */
    private final String words;

    private final List<String> inputs;
    private final Optional<Citation> citation;

    /** What a sentence does in its paragraph. */
    public enum Role {
        /** It says what kind of study this is, or how it will be analysed. */
        DESIGN,
        /** It states something that is taken to be true, such as a prevalence or a prior. */
        ASSUMPTION,
        /** It gives the answer: a size and what that achieves, or the result of an analysis. */
        ANSWER,
        /** It says how far the answer can be trusted, or how it was computed. */
        CHECK,
        /** It allows for something practical, such as dropout or cost. */
        ALLOWANCE,
        /** It says where the method comes from. */
        SOURCE,
        /** The method gave its paragraph as plain text, so the role is not known. */
        UNKNOWN
    }

    private Sentence(Role role, String words, List<String> inputs, Optional<Citation> citation) {
        this.role = role;
        this.words = words;
        this.inputs = inputs;
        this.citation = citation;
    }

    /** A sentence in any role. The text is whole, with its full stop and no space at either end. */
    public static Sentence of(Role role, String text) {
        return new Sentence(role, text, List.of(), Optional.empty());
    }

    /** A sentence in the role {@link Role#DESIGN}. */
    public static Sentence design(String text) {
        return of(Role.DESIGN, text);
    }

    /** A sentence in the role {@link Role#ASSUMPTION}. */
    public static Sentence assumption(String text) {
        return of(Role.ASSUMPTION, text);
    }

    /** A sentence in the role {@link Role#ANSWER}. */
    public static Sentence answer(String text) {
        return of(Role.ANSWER, text);
    }

    /** A sentence in the role {@link Role#CHECK}. */
    public static Sentence check(String text) {
        return of(Role.CHECK, text);
    }

    /** A sentence in the role {@link Role#ALLOWANCE}. */
    public static Sentence allowance(String text) {
        return of(Role.ALLOWANCE, text);
    }

    /**
     * A sentence that ends in a citation.
     *
     * @param lead the words before it: "The formula is that of"
     */
    public static Sentence source(String lead, Citation citation) {
        return new Sentence(Role.SOURCE, lead, List.of(), Optional.of(citation));
    }

    /** Cuts plain text, such as a plugin's paragraph, at each full stop before a capital. Blank text gives no sentence. */
    public static List<Sentence> plain(String text) {
        return END.splitAsStream(text.strip())
                .filter(part -> !part.isEmpty())
                .map(part -> of(Role.UNKNOWN, part))
                .toList();
    }

    /** The texts of the sentences, with a space between each and the next. */
    public static String join(List<Sentence> sentences) {
        StringJoiner paragraph = new StringJoiner(" ");
        sentences.forEach(sentence -> paragraph.add(sentence.text()));
        return paragraph.toString();
    }

    /** The same sentence, which also tells the reader the values of these inputs. Any that do not apply are harmless. */
    public Sentence stating(Parameter<?>... parameters) {
        return stating(List.of(parameters));
    }

    /** As {@link #stating(Parameter...)}. */
    public Sentence stating(List<? extends Parameter<?>> parameters) {
        List<String> names = new ArrayList<>(inputs);
        for (Parameter<?> parameter : parameters) {
            names.add(parameter.name());
        }
        return new Sentence(role, words, names, citation);
    }

    /** The same sentence after some opening words, such as "For each:". */
    public Sentence after(String opening) {
        return new Sentence(role, opening + " " + words, inputs, citation);
    }

    /** What the sentence does in its paragraph. */
    public Role role() {
        return role;
    }

    /** The whole sentence, with any citation in full. */
    public String text() {
        return citation.map(work -> words + " " + work.full()).orElse(words);
    }

    /** The whole sentence, with any citation in brief. */
    public String briefText() {
        return citation.map(work -> words + " " + work.brief() + ".").orElse(words);
    }

    /** Whether the sentence tells the reader the value of this input. */
    public boolean states(Parameter<?> parameter) {
        return inputs.contains(parameter.name());
    }

    /** The work that the sentence cites, if it cites one. */
    public Optional<Citation> citation() {
        return citation;
    }

    @Override
    public String toString() {
        return text();
    }
}
