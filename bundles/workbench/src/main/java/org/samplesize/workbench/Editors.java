package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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
import org.samplesize.api.result.Prose;
import org.samplesize.core.scenario.OptionLabels;
import org.samplesize.core.scenario.Range;
import org.samplesize.workbench.form.Form;

/** The widgets that edit a value of each type. Each passes its text on at every change. */
record Editors(Form form, Parameter<?> parameter, Edits edits, FieldActions actions) {
    private static final String LEFT_OUT = "(left out)";
    private static final String HOW_TO_COMPARE =
            "List the values, as in 1.5, 2, 3. Or give a range, as in 1.5 to 3 by 0.5.";

    void create(Composite parent) {
        ValueType<?> type = parameter.type();
        if (type instanceof ChoiceType<?> choices) {
            choice(parent, choices);
        } else if (type instanceof DataType) {
            file(parent);
        } else if (parameter.namesColumns()) {
            columns(parent);
        } else if (hasCells()) {
            cells(parent);
        } else if (Range.suits(type)) {
            number(parent);
        } else {
            text(parent);
        }
    }

    /** A box for one number, which also takes a list or a range of them to compare. */
    void number(Composite parent) {
        Composite both = Look.row(parent, 2);
        Look.across().hint(30, SWT.DEFAULT).applyTo(both);
        Text box = Look.box(both, id(), form.text(parameter), text -> typed(0, text));
        box.setData(new Slot(parameter, 0));
        box.setMessage(parameter.defaultText().orElse(""));
        ValueType<?> type = parameter.type() instanceof NumbersType list ? list.typeAt(0) : parameter.type();
        box.setToolTipText(Look.literal("Give " + type.describe() + "."));
        actions.word(
                both,
                "compare:" + parameter.name(),
                "compare",
                "Compare several values of " + OptionLabels.quoted(parameter.label()),
                () -> compare(box, parent));
    }

    /** One box of a value that has several, counted from 0. */
    Text cell(Composite parent, int index) {
        List<String> values = form.cells(parameter).orElseThrow();
        Text box = Look.box(
                parent,
                id() + ":" + index,
                index < values.size() ? values.get(index).strip() : "",
                text -> typed(index, text));
        box.setData(new Slot(parameter, index));
        box.setToolTipText("A number, or several to compare. " + HOW_TO_COMPARE);
        return box;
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

    /** Readies the box for a list. No values are suggested, since they would be numbers that the user never chose. */
    private void compare(Text box, Composite row) {
        if (Look.within(row).noneMatch(control -> "how-to-compare".equals(control.getData("id")))) {
            ((GridData) Look.named(Look.hint(row, HOW_TO_COMPARE), "how-to-compare")
                            .getLayoutData())
                    .horizontalSpan = 2;
            edits.resized();
        }
        box.setFocus();
        if (form.isExample(parameter, 0)) {
            box.selectAll();
            return;
        }
        String values = form.textOrDefault(parameter).strip();
        box.setText(values.isEmpty() || values.endsWith(",") ? box.getText() : values + ", ");
        box.setSelection(box.getCharCount());
    }

    private Text text(Composite parent) {
        Text text = Look.box(parent, id(), form.text(parameter), this::typed);
        text.setData(new Slot(parameter, Slot.WHOLE));
        text.setMessage(parameter.defaultText().orElse(""));
        text.setToolTipText(Look.literal("Give " + parameter.type().describe() + "."));
        return text;
    }

    private void choice(Composite parent, ChoiceType<?> type) {
        String standard = parameter.defaultText().orElse(LEFT_OUT);
        String current = form.isFilled(parameter) ? form.text(parameter) : standard;
        Map<String, String> labels = new LinkedHashMap<>(Map.of(standard, standard));
        type.choices().forEach(choice -> labels.put(choice.word(), Prose.capitalised(choice.label())));
        labels.putIfAbsent(current, current);
        List<String> words = List.copyOf(labels.keySet());
        Look.selector(parent, id(), List.copyOf(labels.values()), words.indexOf(current), index -> {
                    form.type(parameter, index < 1 ? "" : words.get(index));
                    edits.chose();
                })
                .setData(new Slot(parameter, Slot.WHOLE));
    }

    private void file(Composite parent) {
        Composite row = Look.row(parent, 2);
        Text text = text(row);
        Runnable choose = () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setText("Choose a data file");
            dialog.setFilterNames(new String[] {"Data files", "All files"});
            dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt;*.xlsx;*.xls;*.dta;*.sav;*.sas7bdat", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(file -> {
                text.setText(file);
                text.setSelection(file.length());
            });
        };
        Look.button(row, "Choose\u2026", choose);
        actions.add("Choose a file\u2026", choose);
        row.setTabList(new Control[] {text});
    }

    private void columns(Composite parent) {
        if (parameter.type() instanceof TextsType names) {
            Composite both = Look.row(parent, 1);
            Text text = text(both);
            both.setTabList(new Control[] {text});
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
        combo.setData(new Slot(parameter, Slot.WHOLE));
        combo.setText(form.textOrDefault(parameter));
        Look.across().hint(40, SWT.DEFAULT).applyTo(combo);
        edits.offerColumns(combo);
        Look.passWheelOn(combo);
        combo.addListener(SWT.Modify, event -> {
            if (combo.getData(DataPane.FILLING) == null) {
                typed(combo.getText());
            }
        });
    }

    /** Makes a box for each part, two to a row: as a 2x2 table with its headings, or else each below its label. */
    private void cells(Composite parent) {
        int count = partLabels().size();
        boolean isTable = parameter.type() instanceof TwoByTwoType;
        Composite grid = Look.row(parent, isTable ? 3 : 2);
        if (isTable) {
            // The table needs the whole width for its headings.
            ((GridData) grid.getLayoutData()).horizontalSpan = 2;
            new Label(grid, SWT.NONE);
        }
        List<Text> cells = new ArrayList<>();
        for (int first = 0; first < count; first += 2) {
            int end = Math.min(count, first + 2);
            if (!isTable || first == 0) {
                IntStream.range(first, end).forEach(index -> heading(grid, index));
            }
            if (isTable) {
                GridDataFactory.swtDefaults().applyTo(heading(grid, 2 + first / 2));
            } else if (end == first + 1) {
                new Label(grid, SWT.NONE);
            }
            IntStream.range(first, end).forEach(index -> cells.add(cell(grid, index)));
        }
        cells.forEach(cell -> cell.addListener(SWT.Modify, event -> spread(cell.getText(), cells)));
    }

    private Label heading(Composite grid, int index) {
        Label heading =
                Look.named(Look.hint(grid, partLabels().get(index)), "heading:" + parameter.name() + ":" + index);
        Look.across().hint(30, SWT.DEFAULT).applyTo(heading);
        return heading;
    }

    /**
     * Fills all the cells from a whole value that was pasted into one, unless it is just two parts, which could be one number
     * with a decimal comma.
     */
    private void spread(String text, List<Text> cells) {
        String[] pasted = text.replace(parameter.option(), "").split(",", -1);
        if (pasted.length == cells.size()
                && Arrays.stream(pasted).noneMatch(String::isBlank)
                && (pasted.length > 2 || text.contains(parameter.option()))) {
            IntStream.range(0, pasted.length).forEach(i -> cells.get(i).setText(pasted[i].strip()));
        }
    }

    private void typed(String text) {
        form.type(parameter, text);
        edits.typed();
    }

    private void typed(int cell, String text) {
        form.type(parameter, cell, text);
        edits.typed();
    }
}
