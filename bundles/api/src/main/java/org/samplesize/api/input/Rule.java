package org.samplesize.api.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.samplesize.api.result.Prose;

/** A relation between a method's parameters, checked before the method runs. */
public abstract sealed class Rule {
    private final List<Parameter<?>> parameters;

    private Rule(List<Parameter<?>> parameters) {
        this.parameters = parameters;
    }

    /** The parameter must be given wherever it applies. */
    public static Rule required(Parameter<?> parameter) {
        return new Required(parameter, Condition.ALWAYS);
    }

    /** The parameter must be given wherever it applies and the condition holds. */
    public static Rule requiredWhen(Parameter<?> parameter, Condition condition) {
        return new Required(parameter, condition);
    }

    /**
     * The parameter applies only when the condition holds. Elsewhere it would be ignored, so giving it is an error and its
     * default is dropped.
     */
    public static Rule onlyWhen(Parameter<?> parameter, Condition condition) {
        return new OnlyWhen(parameter, condition);
    }

    /** Of those among these parameters that apply, one and only one must be given. */
    public static Rule exactlyOne(Parameter<?>... parameters) {
        return new ExactlyOne(List.of(parameters));
    }

    /**
     * Refuses a combination. The condition is tested only where the blamed parameter has a value, given or default. The
     * message says what is wrong and what would work; if it does not name the option, the name is put before it.
     */
    public static Rule refuse(Parameter<?> blamed, Condition condition, String message) {
        boolean namesIt = Pattern.compile(blamed.option() + "(?![a-z0-9-])")
                .matcher(message)
                .find();
        String full = namesIt ? message : blamed.option() + ": " + message;
        return check(
                blamed,
                inputs -> inputs.find(blamed).isPresent() && condition.holds(inputs)
                        ? Optional.of(full)
                        : Optional.empty());
    }

    /**
     * Any other test of the inputs. It runs only when every required input is there.
     *
     * @param blamed the parameter at which a form shows the message
     * @param fault gives the message for inputs that fail, and nothing for those that pass
     */
    public static Rule check(Parameter<?> blamed, Function<Inputs, Optional<String>> fault) {
        return new Check(blamed, fault);
    }

    /**
     * Tells a form that these parameters exclude one another. It refuses nothing, which is left to other rules. Any that
     * the method does not declare are ignored.
     */
    public static Rule alternatives(Parameter<?>... parameters) {
        return new Alternatives(List.of(parameters));
    }

    /**
     * Tells a form that these lists have one item for each of the same things, so that it shows them as one table. It
     * refuses nothing.
     *
     * @param rowNoun what one of those things is called: "Level"
     */
    public static Rule inStep(String rowNoun, Parameter<?>... lists) {
        return new InStep(rowNoun, List.of(lists));
    }

    /**
     * Tells a form what the method can solve for, with the usual question first. It refuses nothing. Of several such rules,
     * the last stands.
     */
    public static Rule unknowns(List<Unknown> unknowns) {
        return new Unknowns(List.copyOf(unknowns));
    }

    /** The unknowns of a method that finds these options when they are left out, and otherwise says what they achieve. */
    public static Rule size(Parameter<?>... options) {
        return unknowns(List.of(
                Unknown.of("The size", List.of(options)),
                Unknown.of("What a size achieves", List.of()).ofSize(List.of(options))));
    }

    final List<Parameter<?>> parameters() {
        return parameters;
    }

    final Parameter<?> subject() {
        return parameters.get(0);
    }

    /** The rule as a sentence in the help of one of its parameters. */
    abstract Optional<String> explain();

    abstract Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies);

    static final class OnlyWhen extends Rule {
        private final Condition condition;

        private OnlyWhen(Parameter<?> parameter, Condition condition) {
            super(List.of(parameter));
            this.condition = condition;
        }

        boolean allows(Inputs inputs) {
            return condition.holds(inputs);
        }

        @Override
        Optional<String> explain() {
            return Optional.of("Only when " + condition.words() + ".");
        }

        @Override
        Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies) {
            if (!inputs.isGiven(subject()) || allows(inputs)) {
                return Optional.empty();
            }
            return Optional.of(subject().option() + " would be ignored: it applies only when " + condition.words()
                    + ". Leave it out, or change the other options.");
        }
    }

    static final class Required extends Rule {
        private final Condition condition;

        private Required(Parameter<?> parameter, Condition condition) {
            super(List.of(parameter));
            this.condition = condition;
        }

        @Override
        Optional<String> explain() {
            return Optional.of("Required" + when() + ".");
        }

        @Override
        Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies) {
            Parameter<?> parameter = subject();
            if (!applies.test(parameter)
                    || !condition.holds(inputs)
                    || inputs.find(parameter).isPresent()) {
                return Optional.empty();
            }
            return Optional.of(parameter.option() + " (" + parameter.label() + ") is required" + when() + ". Give "
                    + parameter.type().describe() + ".");
        }

        private String when() {
            return condition.words().isEmpty() ? "" : " when " + condition.words();
        }
    }

    static final class ExactlyOne extends Rule {
        private ExactlyOne(List<Parameter<?>> parameters) {
            super(parameters);
        }

        @Override
        Optional<String> explain() {
            return Optional.of("Give one of " + Prose.either(options(parameters().stream())) + ".");
        }

        @Override
        Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies) {
            List<String> open = options(parameters().stream().filter(applies));
            List<String> given = options(parameters().stream().filter(applies).filter(inputs::isGiven));
            if (open.isEmpty() || given.size() == 1) {
                return Optional.empty();
            }
            return Optional.of(
                    given.isEmpty()
                            ? Prose.either(open) + " is required."
                            : Prose.all(given) + " cannot be given together. Keep one.");
        }

        private static List<String> options(Stream<Parameter<?>> parameters) {
            return parameters.map(Parameter::option).toList();
        }
    }

    static final class Check extends Rule {
        private final Function<Inputs, Optional<String>> test;

        private Check(Parameter<?> blamed, Function<Inputs, Optional<String>> test) {
            super(List.of(blamed));
            this.test = test;
        }

        @Override
        Optional<String> explain() {
            return Optional.empty();
        }

        @Override
        Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies) {
            return test.apply(inputs);
        }
    }

    /** A relation that only an {@link Arrangement} reads. */
    abstract static sealed class LayoutHint extends Rule {
        private LayoutHint(List<Parameter<?>> parameters) {
            super(parameters);
        }

        @Override
        Optional<String> explain() {
            return Optional.empty();
        }

        @Override
        Optional<String> fault(Inputs inputs, Predicate<Parameter<?>> applies) {
            return Optional.empty();
        }
    }

    static final class Alternatives extends LayoutHint {
        private Alternatives(List<Parameter<?>> parameters) {
            super(parameters);
        }
    }

    static final class InStep extends LayoutHint {
        final String rowNoun;

        private InStep(String rowNoun, List<Parameter<?>> lists) {
            super(lists);
            this.rowNoun = rowNoun;
        }
    }

    static final class Unknowns extends LayoutHint {
        final List<Unknown> all;

        private Unknowns(List<Unknown> all) {
            super(List.of());
            this.all = all;
        }
    }
}
