package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.scenario.Range;
import org.samplesize.workbench.form.Form;

/** The widgets that edit a value of each type. Each passes its whole text on at every change. */
record Editors(Form form, Parameter<?> parameter, Edits edits) {
    private static final String LEFT_OUT = "(left out)";

    /** Whether the editor needs a row to itself. */
    boolean isWide() {
        return parameter.type() instanceof DataType || hasCells();
    }

    void create(Composite parent, boolean isOneNumber) {
        ValueType<?> type = parameter.type();
        if (type instanceof ChoiceType<?> choices) {
            choice(parent, choices);
        } else if (type instanceof DataType) {
            file(parent);
        } else if (parameter.namesColumns()) {
            columns(parent);
        } else if (hasCells()) {
            cells(parent);
        } else if (isOneNumber || Range.suits(type)) {
            new NumberEditor(parent, parameter, form.text(parameter), text -> typed(List.of(text)), edits::resized);
        } else {
            text(parent);
        }
    }

    /** The labels of a table's cells, which may depend on other fields; or those of a value's fixed parts. */
    List<String> partLabels() {
        if (parameter.type() instanceof TwoByTwoType table) {
            TwoByTwoType.Headings names = form.headings(table);
            return List.of(names.firstColumn(), names.secondColumn(), names.firstRow(), names.secondRow());
        }
        return parameter.type() instanceof NumbersType numbers
                ? numbers.parts().stream().map(NumbersType.Part::label).toList()
                : List.of();
    }

    /**
     * Whether the value is edited as a box for each part. Several tables, as a study's grid may have, do not fit one set of
     * boxes.
     */
    private boolean hasCells() {
        int count = partLabels().size();
        return count > 1
                && form.cells(parameter).filter(cells -> cells.size() <= count).isPresent();
    }

    private String id() {
        return "field:" + parameter.name();
    }

    private Text text(Composite parent) {
        Text text = Look.box(parent, id(), form.text(parameter), this::typed);
        text.setMessage(parameter.defaultText().orElse(""));
        text.setToolTipText(Look.literal("Give " + parameter.type().describe() + "."));
        return text;
    }

    private void choice(Composite parent, ChoiceType<?> type) {
        String standard = parameter.defaultText().orElse(LEFT_OUT);
        String current = form.isFilled(parameter) ? form.text(parameter) : standard;
        Map<String, String> labels = new LinkedHashMap<>(Map.of(standard, standard));
        type.choices().forEach(choice -> labels.put(choice.word(), choice.label()));
        labels.putIfAbsent(current, current);
        List<String> words = List.copyOf(labels.keySet());
        Look.selector(parent, id(), List.copyOf(labels.values()), words.indexOf(current), index -> {
            form.type(parameter, index < 1 ? "" : words.get(index));
            edits.chose();
        });
    }

    private void file(Composite parent) {
        Composite row = Look.row(parent, 2);
        Text text = text(row);
        Look.button(row, "Choose\u2026", () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setText("Choose a data file");
            dialog.setFilterNames(new String[] {"Data files", "All files"});
            dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt;*.xlsx;*.xls;*.dta;*.sav;*.sas7bdat", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    private void columns(Composite parent) {
        if (parameter.type() instanceof TextsType names) {
            Composite both = Look.row(parent, 1);
            Text text = text(both);
            Combo adder = Look.selector(both, "add:" + parameter.name(), List.of(), -1, index -> {});
            adder.setData(DataPane.PROMPT, "add a column\u2026");
            edits.offerColumns(adder);
            adder.addListener(SWT.Selection, event -> {
                if (adder.getSelectionIndex() > 0) {
                    text.setText((text.getText().isBlank() ? "" : text.getText() + ",")
                            + names.format(List.of(adder.getText())));
                    adder.select(0);
                }
            });
            return;
        }
        Combo combo = Look.named(new Combo(parent, SWT.DROP_DOWN), id());
        combo.setText(
                form.isFilled(parameter)
                        ? form.text(parameter)
                        : parameter.defaultText().orElse(""));
        Look.across().hint(40, SWT.DEFAULT).applyTo(combo);
        edits.offerColumns(combo);
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Modify, event -> {
            if (combo.getData(DataPane.FILLING) == null) {
                typed(combo.getText());
            }
        });
    }

    private void cells(Composite parent) {
        List<String> labels = partLabels();
        boolean isTable = parameter.type() instanceof TwoByTwoType;
        Composite grid = Look.row(parent, isTable ? 3 : 2);
        if (isTable) {
            new Label(grid, SWT.NONE);
            heading(grid, 0);
            heading(grid, 1);
        }
        List<String> values = form.cells(parameter).orElseThrow();
        List<Text> cells = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            if (!isTable || i % 2 == 0) {
                heading(grid, isTable ? 2 + i / 2 : i);
            }
            cells.add(Look.box(
                    grid,
                    id() + ":" + i,
                    i < values.size() ? values.get(i).strip() : "",
                    text -> typedInCell(text, cells)));
            cells.get(i).setToolTipText("A number, or a range from:to:step");
        }
    }

    private void heading(Composite grid, int index) {
        Look.named(new Label(grid, SWT.NONE), "heading:" + parameter.name() + ":" + index)
                .setText(Look.literal(partLabels().get(index)));
    }

    /**
     * Passes on a change in one cell. A whole value pasted into it fills all the cells, unless it is just two parts, which
     * could be one number with a decimal comma.
     */
    private void typedInCell(String text, List<Text> cells) {
        String[] pasted = text.replace(parameter.option(), "").split(",", -1);
        if (pasted.length == cells.size()
                && Arrays.stream(pasted).noneMatch(String::isBlank)
                && (pasted.length > 2 || text.contains(parameter.option()))) {
            IntStream.range(0, pasted.length).forEach(i -> cells.get(i).setText(pasted[i].strip()));
        }
        typed(cells.stream().map(Text::getText).toList());
    }

    private void typed(String text) {
        form.type(parameter, text);
        edits.typed();
    }

    private void typed(List<String> cells) {
        form.type(parameter, cells);
        edits.typed();
    }
}
