package org.samplesize.workbench.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.samplesize.api.Example;
import org.samplesize.api.Purpose;
import org.samplesize.api.input.Arrangement;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.result.NextStep;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Range;

/** Makes a follow-on form from another form. It copies values, and adds none from an example. */
public final class Continuation {
    private Continuation() {}

    /** A form that holds what the source's result supplies, such as a prior, and asks for the rest. */
    public static Form takingUp(Form source, InstalledMethod method, NextStep step) {
        Example example = method.declaration().examples().get(0);
        FormState blank = FormState.of(new Calculation("", method, Map.of()));
        Form form = new Form(
                method,
                blank.solvingFor(FormState.of(Calculation.of(method, example)).unknown()));
        form.carry(source, step);
        return form;
    }

    /** Whether the method has the options that a step supplies to its own method, with the same meaning. */
    public static boolean canTakeUp(InstalledMethod method, NextStep step, InstalledMethod stepsOwn) {
        return step.options().keySet().stream()
                .allMatch(option -> label(method, option).equals(label(stepsOwn, option)));
    }

    /**
     * The same study in another method, with every input that the two share. An input is shared if it has the same name and
     * label in both, and the other method takes its values.
     */
    public static Form sameStudy(Form source, InstalledMethod method) {
        Map<String, List<String>> options = designChoices(source, method);
        Form blank = new Form(new Calculation("", method, options));
        Provenance provenance = Provenance.NONE;
        for (Parameter<?> parameter : method.declaration().signature().parameters()) {
            List<String> values = shared(source, parameter, method);
            if (!values.isEmpty()) {
                options.put(parameter.name(), values);
                provenance = provenance.withExample(
                        parameter.name(), source.state().provenance().example(parameter.name()));
            }
        }
        FormState state = FormState.of(new Calculation("", method, options));
        Form form = new Form(method, state.with(new Provenance(provenance.examples(), source.carried())));
        // A copied input may apply only if one of several alternative fields is picked. Pick that field, as the form
        // does when the user types the input.
        blank.signature().parameters().stream()
                .filter(form::isFilled)
                .flatMap(parameter -> blank.awaited(parameter).stream())
                .forEach(form::pick);
        return form;
    }

    /** The labels of the source's inputs that the new form does not use. */
    public static List<String> leftBehind(Form source, Form form) {
        Map<String, List<String>> used = form.calculation().options();
        return source.inUse().stream()
                .filter(parameter -> !source.calculation()
                        .options()
                        .getOrDefault(parameter.name(), List.of())
                        .equals(used.get(parameter.name())))
                .map(Parameter::label)
                .toList();
    }

    /** The values that the source has for another method's parameter, or none if they do not share it. */
    private static List<String> shared(Form source, Parameter<?> parameter, InstalledMethod method) {
        Optional<Parameter<?>> own = source.signature().parameter(parameter.name());
        // A mistyped 1,5 must not reach a method that would read it as a list of two.
        boolean isMistyped =
                source.state().entry(parameter.name()).typingError().isPresent();
        if (own.isEmpty() || !own.get().label().equals(parameter.label()) || isMistyped) {
            return List.of();
        }
        List<String> values = source.calculation().options().getOrDefault(parameter.name(), List.of());
        boolean usesAnotherDefault = values.isEmpty()
                && source.applicable().contains(parameter.name())
                && Range.suits(parameter.type())
                && !own.get().defaultText().equals(parameter.defaultText());
        if (usesAnotherDefault) {
            values = own.get().defaultText().stream().toList();
        }
        // The exposures of three strata are not those of three levels, though the option is the same.
        boolean listsOtherThings = values.stream().anyMatch(value -> value.contains(","))
                && !rowNouns(source.method(), own.get()).equals(rowNouns(method, parameter));
        return !listsOtherThings && values.stream().allMatch(value -> takes(parameter.type(), value))
                ? values
                : List.of();
    }

    private static Optional<String> label(InstalledMethod method, String option) {
        return method.declaration().signature().parameter(option).map(Parameter::label);
    }

    private static List<String> rowNouns(InstalledMethod method, Parameter<?> list) {
        return method.declaration().signature().arrangement().parallels().stream()
                .filter(parallel -> parallel.lists().contains(list))
                .map(Arrangement.Parallel::rowNoun)
                .toList();
    }

    private static boolean takes(ValueType<?> type, String value) {
        try {
            if (!(type instanceof DataType)) {
                // For a range, from:to:step, only the first value is parsed.
                type.parse(value.split(":", -1)[0]);
            }
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }

    /** The example with which the method opens for the source's kind of study, or else its first example. */
    private static Example start(Form source, InstalledMethod method) {
        List<Heading> designs = source.method().declaration().purposes().stream()
                .filter(purpose -> hasDesignOf(source, purpose.start()))
                .map(Purpose::design)
                .toList();
        return method.declaration().purposes().stream()
                .filter(purpose -> designs.contains(purpose.design()))
                .map(Purpose::start)
                .findFirst()
                .orElse(method.declaration().examples().get(0));
    }

    private static boolean hasDesignOf(Form form, Example example) {
        return form.signature().parameters().stream()
                .filter(parameter ->
                        parameter.heading().equals(Heading.DESIGN) && parameter.type() instanceof ChoiceType)
                .allMatch(choice -> form.textOrDefault(choice)
                        .equals(example.options()
                                .getOrDefault(
                                        choice.name(), choice.defaultText().orElse(""))));
    }

    /**
     * The choices that turn the method to the source's kind of study, such as a cohort. A choice that its first example makes
     * too, such as a unit of time, belongs to that example's numbers and is left out.
     */
    private static Map<String, List<String>> designChoices(Form source, InstalledMethod method) {
        Map<String, List<String>> options = new LinkedHashMap<>(
                Calculation.of(method, start(source, method)).options());
        Set<String> usual = method.declaration().examples().get(0).options().keySet();
        options.keySet().removeIf(option -> !FormState.isChoice(method, option) || usual.contains(option));
        return options;
    }
}
