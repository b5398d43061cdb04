package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.samplesize.core.scenario.Presentation;

/** What the user has typed for one calculation. A field that does not apply keeps its text, but is left out. */
public final class Form {
    private InstalledMethod method;
    private FormState state;
    private @Nullable Choices choices;

    /** The calculation as it was read. The form has no fields for its combining and its presentation, and passes them on. */
    private final Calculation read;

    public Form(Calculation calculation) {
        this(calculation.method(), FormState.of(calculation), calculation);
    }

    Form(InstalledMethod method, FormState state) {
        this(method, state, new Calculation("", method, Map.of()));
    }

    private Form(InstalledMethod method, FormState state, Calculation read) {
        this.method = method;
        this.state = state;
        this.read = read;
    }

    /** A form whose values are marked as the example's, until the user types over them or keeps them. */
    static Form of(InstalledMethod method, Example example) {
        return new Form(method, FormState.of(method, example));
    }

    /** The copy makes the same scenarios, but has none of the tables and figures that a study file chose. */
    public Form copy() {
        return new Form(method, state, new Calculation("", method, Map.of(), read.combining(), Presentation.USUAL));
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

    /** The user's name for the calculation, or else its method's title. */
    public String title() {
        return new Calculation(name(), method, Map.of()).title();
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
        become(FormState.of(method, example).named(name()));
    }

    /** What was typed for the parameter. Several values, which make a grid, are joined by semicolons. */
    public String text(Parameter<?> parameter) {
        return state.entry(parameter.name()).text();
    }

    public String textOrDefault(Parameter<?> parameter) {
        return isFilled(parameter) ? text(parameter) : parameter.defaultText().orElse("");
    }

    /** The parts of a list or a table. Empty if it has several values, which one set of boxes cannot hold. */
    public Optional<List<String>> cells(Parameter<?> parameter) {
        return state.entry(parameter.name()).asCells();
    }

    public boolean isFilled(Parameter<?> parameter) {
        return !state.entry(parameter.name()).values().isEmpty();
    }

    public void type(Parameter<?> parameter, String text) {
        enter(parameter, Entry.typed(parameter.type(), text));
        markExample(parameter, List.of());
    }

    /** Sets a parameter from its boxes. Each holds a number, a range, or a list of numbers. */
    public void type(Parameter<?> parameter, List<String> cells) {
        enter(parameter, Entry.ofCells(cells));
    }

    /** Sets one of a parameter's boxes, counted from 0. Its value is then the user's own, even if it equals the example's. */
    public void type(Parameter<?> parameter, int cell, String text) {
        type(parameter, replacing(cells(parameter).orElse(List.of()), cell, text));
        markExample(parameter, replacing(state.provenance().example(parameter.name()), cell, ""));
    }

    /** Whether one of a parameter's boxes, counted from 0, still holds the example's value. */
    public boolean isExample(Parameter<?> parameter, int cell) {
        List<String> example = state.provenance().example(parameter.name());
        List<String> cells = cells(parameter).orElse(List.of());
        return cell < Math.min(example.size(), cells.size())
                && !example.get(cell).isBlank()
                && Entry.isSame(example.get(cell), cells.get(cell));
    }

    /** The values of the parameter's boxes that are still the example's. */
    public List<String> exampleValues(Parameter<?> parameter) {
        List<String> example = state.provenance().example(parameter.name());
        return IntStream.range(0, example.size())
                .filter(cell -> isExample(parameter, cell))
                .mapToObj(example::get)
                .toList();
    }

    /** Makes the example's values that are in use the user's own. */
    public void keepExamples() {
        inUse().forEach(parameter -> markExample(parameter, List.of()));
    }

    /** Takes up what the source of the carried options gives now. */
    public void update(NextStep step) {
        carried().ifPresent(carried -> carry(carried.source(), step));
    }

    /** Takes a row out of parallel lists, and out of those that other choices hide, so that they stay in step. */
    public void removeRow(Parameter<?> list, int row) {
        signature().arrangement().parallels().stream()
                .filter(parallel -> parallel.lists().contains(list))
                .flatMap(parallel -> parallel.lists().stream())
                .forEach(column -> cells(column).ifPresent(cells -> {
                    if (row < cells.size()) {
                        type(column, without(cells, row));
                        markExample(column, without(state.provenance().example(column.name()), row));
                    }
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

    /** The parameters whose fields give the calculation a value, in the order of the declaration. */
    public List<Parameter<?>> inUse() {
        return signature().parameters().stream()
                .filter(parameter -> applicable().contains(parameter.name())
                        && choices().options.containsKey(parameter.name()))
                .toList();
    }

    public Calculation calculation() {
        return new Calculation(name(), method, choices().options, read.combining(), Presentation.USUAL);
    }

    /** The calculation with any note, tables and figures that its study file chose. */
    Calculation forReport() {
        // A chosen table's rows follow the order of the options, so those that were read keep their order.
        Map<String, List<String>> options = new LinkedHashMap<>(read.options());
        options.keySet().retainAll(choices().options.keySet());
        options.putAll(choices().options);
        return new Calculation(name(), method, options, read.combining(), read.presentation());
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
        choices().awaited.forEach((option, awaited) -> {
            if (!state.entry(option).values().isEmpty()) {
                typingErrors.add(new Problem(
                        awaited.name(), awaited.option() + ": give this too, since --" + option + " goes with it."));
            }
        });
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

    /** The empty field without which this one has no effect, if there is one. */
    Optional<Parameter<?>> awaited(Parameter<?> parameter) {
        return Optional.ofNullable(choices().awaited.get(parameter.name()));
    }

    /** Takes the options that the source's result supplies. If that rests on an example's values, they are marked as such too. */
    void carry(Form source, NextStep step) {
        boolean restsOnExample = source.inUse().stream()
                .anyMatch(parameter -> !source.exampleValues(parameter).isEmpty());
        step.options()
                .forEach((option, text) -> signature().parameter(option).ifPresent(parameter -> {
                    pick(parameter);
                    type(parameter, text);
                    if (restsOnExample) {
                        markExample(parameter, cells(parameter).orElse(List.of()));
                    }
                }));
        become(state.with(state.provenance().carrying(source, step.options())));
    }

    /** What another form's result supplied, unless the user has since changed it or set it aside. */
    Optional<Provenance.Carried> carried() {
        return state.provenance()
                .carried()
                .filter(carried -> carried.options().entrySet().stream()
                        .allMatch(option -> Entry.isSame(
                                option.getValue(),
                                String.join(";", choices().options.getOrDefault(option.getKey(), List.of())))));
    }

    FormState state() {
        return state;
    }

    void become(FormState newState) {
        state = newState;
        choices = null;
    }

    private void enter(Parameter<?> parameter, Entry entry) {
        if (!entry.values().isEmpty()) {
            awaited(parameter).ifPresent(this::pick);
        }
        become(state.with(parameter.name(), entry));
    }

    private void markExample(Parameter<?> parameter, List<String> cells) {
        become(state.with(state.provenance().withExample(parameter.name(), cells)));
    }

    /** The cells with one replaced, after blank ones if there are too few. */
    private static List<String> replacing(List<String> cells, int index, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), ""));
        changed.set(index, text);
        return changed;
    }

    private static List<String> without(List<String> cells, int index) {
        return IntStream.range(0, cells.size())
                .filter(i -> i != index)
                .mapToObj(cells::get)
                .toList();
    }

    private Choices choices() {
        if (choices == null) {
            choices = new Choices(method.declaration(), state);
        }
        return choices;
    }
}
