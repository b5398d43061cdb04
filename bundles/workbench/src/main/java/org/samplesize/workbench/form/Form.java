package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;

/** What the user has typed for one calculation. A field that does not apply keeps its text, but is left out. */
public final class Form {
    private InstalledMethod method;
    private FormState state;
    private @Nullable Choices choices;

    public Form(Calculation calculation) {
        this(calculation.method(), FormState.of(calculation));
    }

    Form(InstalledMethod method, FormState state) {
        this.method = method;
        this.state = state;
    }

    /** The method's first example, with the options that another method's result supplies. */
    public static Form continuing(InstalledMethod method, NextStep step) {
        Form form =
                new Form(Calculation.of(method, method.declaration().examples().get(0)));
        step.options()
                .forEach((option, text) -> form.signature().parameter(option).ifPresent(parameter -> {
                    form.pick(parameter);
                    form.type(parameter, text);
                }));
        return form;
    }

    public Form copy() {
        return new Form(method, state.named(calculation().title() + ", copy"));
    }

    public InstalledMethod method() {
        return method;
    }

    public Signature signature() {
        return method.declaration().signature();
    }

    public String name() {
        return state.name();
    }

    public void rename(String newName) {
        become(state.named(newName.strip()));
    }

    public boolean wantsWhatIf() {
        return state.whatIf();
    }

    public void setWhatIf(boolean wanted) {
        become(state.withWhatIf(wanted));
    }

    /** Switches to the new version of the method, after its plugin was replaced. */
    public void rebind(InstalledMethod replacement) {
        method = replacement;
        choices = null;
    }

    public void fillFrom(Example example) {
        become(FormState.of(Calculation.of(method, example)).named(name()));
    }

    /** What was typed for the parameter. Several values, which make a grid, are joined by semicolons. */
    public String text(Parameter<?> parameter) {
        return state.entry(parameter.name()).text();
    }

    /** The parts of a list or a table. Empty if it has several values, which one set of boxes cannot hold. */
    public Optional<List<String>> cells(Parameter<?> parameter) {
        return state.entry(parameter.name()).asCells();
    }

    public boolean isFilled(Parameter<?> parameter) {
        return !state.entry(parameter.name()).values().isEmpty();
    }

    public void type(Parameter<?> parameter, String text) {
        become(state.with(parameter.name(), Entry.typed(parameter.type(), text)));
    }

    /** Sets a parameter from its boxes. Each holds a number, a range, or several numbers with semicolons. */
    public void type(Parameter<?> parameter, List<String> cells) {
        become(state.with(parameter.name(), Entry.ofCells(cells)));
    }

    /** Takes a row out of parallel lists, and out of those that other choices hide, so that they stay in step. */
    public void removeRow(Parameter<?> list, int row) {
        signature().arrangement().parallels().stream()
                .filter(parallel -> parallel.lists().contains(list))
                .flatMap(parallel -> parallel.lists().stream())
                .forEach(column -> cells(column)
                        .filter(cells -> row < cells.size())
                        .ifPresent(cells -> {
                            List<String> rest = new ArrayList<>(cells);
                            rest.remove(row);
                            type(column, rest);
                        }));
    }

    /** Chooses among inputs that exclude each other. */
    public void pick(Parameter<?> parameter) {
        signature().arrangement().alternatives().stream()
                .filter(set -> set.contains(parameter))
                .forEach(set -> become(state.picking(
                        parameter.name(), set.stream().map(Parameter::name).toList())));
    }

    public List<Unknown> unknowns() {
        return choices().unknowns;
    }

    public Optional<Unknown> unknown() {
        return choices().unknown;
    }

    /**
     * Changes what is solved for. A size that is now needed starts from the last result, and an input that had been set
     * aside for an alternative is cleared.
     */
    public void solveFor(Unknown unknown, Optional<Result> last) {
        Set<String> before = applicable();
        become(state.solvingFor(unknown.label()));
        List<String> sizes =
                unknowns().stream().flatMap(any -> any.sizes().stream()).toList();
        signature().arrangement().alternatives().stream()
                .filter(set -> set.stream().anyMatch(parameter -> before.contains(parameter.name())))
                .flatMap(List::stream)
                .filter(parameter -> !before.contains(parameter.name())
                        && applicable().contains(parameter.name())
                        && !state.picks().contains(parameter.name()))
                .toList()
                .forEach(parameter -> type(parameter, ""));
        for (Parameter<?> size : signature().parameters()) {
            if (sizes.contains(size.name())
                    && !before.contains(size.name())
                    && applicable().contains(size.name())
                    && !isFilled(size)) {
                last.flatMap(result -> result.value(size.name())).ifPresent(value -> type(size, value.exact()));
            }
        }
    }

    /** The parameters that have a field, beside the current choices. */
    public Set<String> applicable() {
        return choices().shown;
    }

    public Calculation calculation() {
        return new Calculation(name(), method, choices().options);
    }

    /** Mistakes in filling the form that the method would not see, or would describe in the command line's terms. */
    public List<Problem> typingErrors() {
        List<Problem> typingErrors = new ArrayList<>();
        for (String option : choices().options.keySet()) {
            state.entry(option)
                    .typingError()
                    .ifPresent(
                            typingError -> typingErrors.add(new Problem(option, "--" + option + ": " + typingError)));
        }
        unknown()
                .filter(asked -> !signature()
                        .arrangement()
                        .asked(Choices.firstValues(choices().options))
                        .equals(unknown()))
                .flatMap(asked -> asked.sizes().stream()
                        .filter(size -> applicable().contains(size)
                                && !choices().options.containsKey(size))
                        .findFirst())
                .ifPresent(size -> typingErrors.add(
                        new Problem(size, "--" + size + ": give the size, or solve for something else.")));
        return typingErrors;
    }

    public TwoByTwoType.Headings headings(TwoByTwoType type) {
        return type.headings(Choices.firstValues(choices().options));
    }

    /** The name of the data file, if the method reads one here. */
    public Optional<String> dataFile() {
        return signature().parameters().stream()
                .filter(parameter -> parameter.type() instanceof DataType)
                .flatMap(parameter -> choices().options.getOrDefault(parameter.name(), List.of()).stream())
                .findFirst();
    }

    /** The alternatives that the parameter's selector offers, itself included. Without a selector it is just itself. */
    List<Parameter<?>> rivals(Parameter<?> parameter) {
        return choices().rivals.getOrDefault(parameter.name(), List.of(parameter));
    }

    FormState state() {
        return state;
    }

    void become(FormState newState) {
        state = newState;
        choices = null;
    }

    private Choices choices() {
        if (choices == null) {
            choices = new Choices(signature(), state);
        }
        return choices;
    }
}
