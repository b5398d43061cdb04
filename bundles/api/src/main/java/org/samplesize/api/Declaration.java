package org.samplesize.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;

/** All that a front end knows of a method: its name, the question it answers, its inputs and its sources. */
public final class Declaration {
    private final String name;
    private final String title;
    private final List<Purpose> purposes;
    private final List<Parameter<?>> essentials;
    private final String family;
    private final String question;
    private final String description;
    private final Signature signature;
    private final List<Example> examples;
    private final List<String> citations;
    private final List<String> searchWords;
    private final List<String> related;

    private Declaration(Builder builder) {
        name = builder.name;
        family = builder.family;
        question = builder.question;
        description = builder.description;
        Signature declared =
                new Signature(builder.parameters, List.of()).withShared(builder.shared, builder.sharedRules);
        // The method's own rules may name shared options, so they come last.
        signature = withMissingCodes(declared.withShared(List.of(), builder.rules));
        examples = List.copyOf(builder.examples);
        citations = List.copyOf(builder.citations);
        searchWords = List.copyOf(builder.searchWords);
        related = List.copyOf(builder.related);
        title = builder.title.isBlank() ? Prose.capitalised(name.replace('-', ' ')) : builder.title;
        purposes = builder.purposes.stream()
                .map(purpose -> purpose.apply(examples.get(0)))
                .toList();
        essentials = essentials(builder.essentials);
    }

    private List<Parameter<?>> essentials(List<String> names) {
        if (names.isEmpty()) {
            return signature.parameters().stream()
                    .filter(parameter -> examples.get(0).options().containsKey(parameter.name()))
                    .toList();
        }
        return names.stream()
                .<Parameter<?>>map(option -> signature
                        .parameter(option)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--" + option + " is called essential, but is not declared")))
                .toList();
    }

    private static Signature withMissingCodes(Signature declared) {
        return declared.parameters().stream()
                .filter(parameter -> parameter.type() instanceof DataType)
                .map(Parameter::isGiven)
                .reduce(Condition::or)
                .map(readsData -> declared.withShared(
                        List.of(DataType.MISSING), List.of(Rule.onlyWhen(DataType.MISSING, readsData))))
                .orElse(declared);
    }

    /**
     * Starts a declaration.
     *
     * @param name the method's command
     * @throws IllegalArgumentException unless the name is lower-case words joined by hyphens
     */
    public static Builder named(String name) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException("A method's name is lower-case words joined by hyphens: " + name);
        }
        return new Builder(name);
    }

    /** The method's command, such as "odds-ratio". */
    public String name() {
        return name;
    }

    /**
     * A few plain words for lists, tabs and reports. By default it is the name, with a capital and with spaces for hyphens.
     */
    public String title() {
        return title;
    }

    /** The kinds of study and the aims that the method serves, in the order declared. The list may be empty. */
    public List<Purpose> purposes() {
        return purposes;
    }

    /** The few options that most people need. By default, those of the first example. */
    public List<Parameter<?>> essentials() {
        return essentials;
    }

    /** The heading under which the method is listed, together with others of the same family. */
    public String family() {
        return family;
    }

    /** The question that the method answers, in one sentence. */
    public String question() {
        return question;
    }

    /** Further help, such as the model and its limits. It may be empty. */
    public String description() {
        return description;
    }

    /** The parameters and rules. They include the shared ones, and {@code --missing} if the method reads a file. */
    public Signature signature() {
        return signature;
    }

    /** The examples in the order declared. There is at least one, and help shows the first most prominently. */
    public List<Example> examples() {
        return examples;
    }

    /** The method's sources, each as a whole reference. The list may be empty. */
    public List<String> citations() {
        return citations;
    }

    /** The words and phrases by which people look for the method, such as other tools' names for it. There may be none. */
    public List<String> searchWords() {
        return searchWords;
    }

    /**
     * The names of the methods that a user of this one may want next, with the likeliest first. Some may not be installed, and
     * the list may be empty.
     */
    public List<String> related() {
        return related;
    }

    /** Collects a declaration. Family, question and one example are required. */
    public static final class Builder {
        private final String name;
        private String title = "";
        private final List<Function<Example, Purpose>> purposes = new ArrayList<>();
        private final List<String> essentials = new ArrayList<>();
        private String family = "";
        private String question = "";
        private String description = "";
        private final List<Parameter<?>> parameters = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private final List<Parameter<?>> shared = new ArrayList<>();
        private final List<Rule> sharedRules = new ArrayList<>();
        private final List<Example> examples = new ArrayList<>();
        private final List<String> citations = new ArrayList<>();
        private final List<String> searchWords = new ArrayList<>();
        private final List<String> related = new ArrayList<>();

        private Builder(String name) {
            this.name = name;
        }

        /** Sets the plain name for lists, tabs and reports, in place of one made from the command. */
        public Builder title(String title) {
            this.title = title;
            return this;
        }

        /** Adds a {@link Purpose} that starts from the first example. */
        public Builder serves(Heading design, Heading aim) {
            purposes.add(first -> new Purpose(design, aim, first));
            return this;
        }

        /** Adds a {@link Purpose} that starts from these options, which are written as in {@link Example#of}. */
        public Builder serves(Heading design, Heading aim, String commandLine) {
            purposes.add(first -> new Purpose(design, aim, Example.of(aim.text(), commandLine)));
            return this;
        }

        /**
         * Adds to the few options that help and the form show first. They are named without their dashes, and may be shared
         * options.
         */
        public Builder essentials(String... options) {
            essentials.addAll(List.of(options));
            return this;
        }

        /** Adds words and phrases by which help and the window's search find the method: "survey", "power.prop.test". */
        public Builder searchWords(String... words) {
            searchWords.addAll(List.of(words));
            return this;
        }

        /** Adds the names of methods that plan the same study in another way, or that go before or after this one. */
        public Builder related(String... methods) {
            related.addAll(List.of(methods));
            return this;
        }

        /** Sets the heading under which the method is listed. It is required. */
        public Builder family(String family) {
            this.family = family;
            return this;
        }

        /** Sets the question that the method answers: one sentence that ends in a question mark. It is required. */
        public Builder question(String question) {
            this.question = question;
            return this;
        }

        /** Sets further help, such as the model and its limits, in whole sentences. */
        public Builder description(String description) {
            this.description = description;
            return this;
        }

        /** Adds parameters in the order to show them. */
        public Builder parameters(Parameter<?>... added) {
            parameters.addAll(List.of(added));
            return this;
        }

        /**
         * Adds relations between the parameters. Where two rules blame one option, the user sees the earlier one's message.
         */
        public Builder rules(Rule... added) {
            return rules(List.of(added));
        }

        /** As {@link #rules(Rule...)}. */
        public Builder rules(List<Rule> added) {
            rules.addAll(added);
            return this;
        }

        /** Adds a library's options after the method's own; see {@link Signature#withShared}. */
        public Builder options(SharedOptions options) {
            shared.addAll(options.parameters());
            sharedRules.addAll(options.rules());
            return this;
        }

        /** Adds an example; see {@link Example#of}. */
        public Builder example(String description, String commandLine) {
            examples.add(Example.of(description, commandLine));
            return this;
        }

        /** Adds a source, as a whole reference with its closing full stop. */
        public Builder citation(String citation) {
            citations.add(citation);
            return this;
        }

        /** Adds a source that the method's paragraphs cite, through {@link Sentence#source}. */
        public Builder citation(Citation citation) {
            return citation(citation.full());
        }

        /**
         * Finishes the declaration.
         *
         * @throws IllegalStateException if the family, the question or an example is missing
         * @throws IllegalArgumentException if a parameter is declared twice, or if a rule or an essential names one that is
         *     not declared
         */
        public Declaration build() {
            if (family.isBlank() || question.isBlank() || examples.isEmpty()) {
                throw new IllegalStateException(name + " needs a family, a question and an example");
            }
            return new Declaration(this);
        }
    }
}
