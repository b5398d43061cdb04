package org.samplesize.api.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.samplesize.api.Context;

/** The answer of one calculation. Readers see the headline, then sections, tables and notes, then the statement. */
public final class Result {
    private final String headline;
    private final List<Quantity> quantities;
    private final Set<String> details;
    private final List<Section> sections;
    private final List<Table> tables;
    private final List<Curve> curves;
    private final List<Note> notes;
    private final String statement;
    private final List<Sentence> sentences;
    private final Highlights highlights;
    private final Set<String> technical;
    private final List<NextStep> nextSteps;
    private final Optional<Side> side;

    private Result(Builder builder, String statement, List<Sentence> sentences) {
        headline = builder.headline;
        quantities = List.copyOf(builder.quantities.values());
        details = Set.copyOf(builder.details);
        sections = builder.sections.entrySet().stream()
                .map(section -> new Section(section.getKey(), section.getValue()))
                .filter(section -> !section.quantities().isEmpty())
                .toList();
        tables = List.copyOf(builder.tables);
        curves = List.copyOf(builder.curves);
        notes = List.copyOf(builder.notes);
        this.statement = statement;
        this.sentences = List.copyOf(sentences);
        highlights = builder.highlights();
        technical = Set.copyOf(builder.technical);
        nextSteps = List.copyOf(builder.nextSteps);
        side = builder.side;
    }

    /** Starts a result. The headline is the answer in a few words, such as "334 cases and 334 controls". */
    public static Builder headline(String headline) {
        return new Builder(headline);
    }

    /** The answer in a few words. It is never blank. */
    public String headline() {
        return headline;
    }

    /** Every value: those that the headline tells, those in sections, and details. */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** The value under this key, which may be a detail or one that the headline tells. */
    public Optional<Value> value(String key) {
        return quantities.stream()
                .filter(quantity -> quantity.key().equals(key))
                .map(Quantity::value)
                .findFirst();
    }

    /**
     * The number under this key. A probability is given as a fraction.
     *
     * @throws IllegalArgumentException if the key is absent, or its value is not a number
     */
    public double number(String key) {
        Value value = value(key).orElse(Value.none());
        if (value instanceof Value.Whole whole) {
            return (double) whole.number();
        } else if (value instanceof Value.Real real) {
            return real.number();
        } else if (value instanceof Value.Probability probability) {
            return probability.fraction();
        }
        throw new IllegalArgumentException("The result has no number called " + key);
    }

    /** Whether the value under this key is only for programs, so that readers are not shown it. */
    public boolean isDetail(String key) {
        return details.contains(key);
    }

    /** The sections that have values, in the order in which each got its first. */
    public List<Section> sections() {
        return sections;
    }

    /** Whether the section only tells how the answer was computed, and so is shown last. */
    public boolean isTechnical(Section section) {
        return technical.contains(section.heading());
    }

    /** The few values that tables, charts and reports put first. */
    public Highlights highlights() {
        return highlights;
    }

    /** The other methods that can take up this result. The list may be empty. */
    public List<NextStep> nextSteps() {
        return nextSteps;
    }

    /** The side on which the assumed effect lies. Empty if no effect is assumed, or if it has no one direction. */
    public Optional<Side> side() {
        return side;
    }

    /** The tables in the order added. */
    public List<Table> tables() {
        return tables;
    }

    /** The charts in the order added. A method may leave them out when its context does not want curves. */
    public List<Curve> curves() {
        return curves;
    }

    /** The notes and warnings in the order added. */
    public List<Note> notes() {
        return notes;
    }

    /** A paragraph fit for a protocol: design, assumptions, criterion, sizes and citation. */
    public String statement() {
        return statement;
    }

    /** The parts of the {@link #statement}, in order. */
    public List<Sentence> sentences() {
        return sentences;
    }

    /**
     * Collects a result, which {@link #statement} finishes. Adding a second value under one key throws
     * {@link IllegalStateException}.
     */
    public static final class Builder {
        private final String headline;
        private final Map<String, Quantity> quantities = new LinkedHashMap<>();
        private final Set<String> details = new HashSet<>();
        private final Map<String, List<Quantity>> sections = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Curve> curves = new ArrayList<>();
        private final List<Note> notes = new ArrayList<>();
        private final Map<String, String> shortHeadings = new LinkedHashMap<>();
        private final Set<String> technical = new HashSet<>();
        private final List<NextStep> nextSteps = new ArrayList<>();
        private Optional<String> answer = Optional.empty();
        private Optional<String> achievement = Optional.empty();
        private Optional<String> mainTable = Optional.empty();
        private Optional<Side> side = Optional.empty();
        private String heading = "Results";

        private Builder(String headline) {
            this.headline = headline;
        }

        /** Adds a value that the headline already tells, so that readers are not shown it twice. */
        public Builder told(String key, String label, Value value) {
            register(new Quantity(key, label, value));
            return this;
        }

        /** Adds a value for programs alone: JSON and CSV hold it, and readers are not shown it. */
        public Builder detail(String key, String label, Value value) {
            details.add(key);
            return told(key, label, value);
        }

        /** Later values go under this heading, which may have been used before. */
        public Builder section(String newHeading) {
            heading = newHeading;
            return this;
        }

        /** A section on how the answer was computed, such as the details of a simulation. */
        public Builder technicalSection(String newHeading) {
            technical.add(newHeading);
            return section(newHeading);
        }

        /**
         * Marks a value as a main one, which gets a column under this short heading in a table of scenarios. The columns
         * are in the order of these calls. A key that the result lacks is ignored.
         */
        public Builder main(String key, String shortHeading) {
            shortHeadings.put(key, shortHeading);
            return this;
        }

        /** Marks the main value that was sought, which a grid's chart plots. Of several calls, the first stands. */
        public Builder answer(String key, String shortHeading) {
            answer = answer.or(() -> Optional.of(key));
            return main(key, shortHeading);
        }

        /**
         * Marks the main value that says how good the study is, such as its power. Where nothing was sought, it is the
         * answer.
         */
        public Builder achievement(String key, String shortHeading) {
            achievement = Optional.of(key);
            return main(key, shortHeading);
        }

        /** Names the table that a report shows in place of the main values. */
        public Builder mainTable(String key) {
            mainTable = Optional.of(key);
            return this;
        }

        /**
         * Declares the side on which the assumed effect lies, so that a what-if can keep to it. See {@link
         * Context#plannedSide}.
         */
        public Builder side(Side assumed) {
            side = Optional.of(assumed);
            return this;
        }

        /** Offers another method that takes up the result. The window shows it as a button. */
        public Builder next(NextStep step) {
            nextSteps.add(step);
            return this;
        }

        /**
         * Adds a value to the current section, which is "Results" until another is started.
         *
         * @param key its name in JSON and CSV, on which users' programs will rely
         * @param label its name for readers
         */
        public Builder value(String key, String label, Value value) {
            Quantity quantity = new Quantity(key, label, value);
            register(quantity);
            sections.computeIfAbsent(heading, unused -> new ArrayList<>()).add(quantity);
            return this;
        }

        /** Adds a table, which readers see after the sections. */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** Adds a chart. A report's body shows the first one. */
        public Builder curve(Curve curve) {
            curves.add(curve);
            return this;
        }

        /** Adds something that the reader should know, in whole sentences. */
        public Builder note(String text) {
            notes.add(new Note(text, /* warning= */ false));
            return this;
        }

        /** Adds a note that casts doubt on the answer, in whole sentences. */
        public Builder warning(String text) {
            notes.add(new Note(text, /* warning= */ true));
            return this;
        }

        /** Adds notes and warnings that were made elsewhere. */
        public Builder notes(List<Note> added) {
            notes.addAll(added);
            return this;
        }

        /** Finishes the result with its paragraph for a protocol, which must have a sentence. */
        public Result statement(List<Sentence> sentences) {
            return finished(Sentence.join(sentences), sentences);
        }

        /** Finishes the result with a paragraph of plain text, which must not be blank. */
        public Result statement(String statement) {
            return finished(statement, Sentence.plain(statement));
        }

        private Result finished(String statement, List<Sentence> sentences) {
            if (headline.isBlank() || statement.isBlank()) {
                throw new IllegalStateException("A result needs a headline and a statement");
            }
            return new Result(this, statement, sentences);
        }

        private Highlights highlights() {
            List<Quantity> values = new ArrayList<>();
            shortHeadings.forEach((key, label) -> {
                Quantity quantity = quantities.get(key);
                if (quantity != null) {
                    values.add(new Quantity(key, label, quantity.value()));
                }
            });
            return new Highlights(
                    values,
                    answer.or(() -> achievement).filter(quantities::containsKey),
                    achievement.filter(quantities::containsKey),
                    mainTable);
        }

        private void register(Quantity quantity) {
            if (quantities.putIfAbsent(quantity.key(), quantity) != null) {
                throw new IllegalStateException("The result has two values called " + quantity.key());
            }
        }
    }
}
