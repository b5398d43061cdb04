package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.scenario.Range;
import org.samplesize.workbench.form.Form;

/** The widgets that edit a value of each type. Each passes its whole text on at every change. */
final class Editors {
    private static final String LEFT_OUT = "(left out)";

    private final Form form;
    private final Parameter<?> parameter;
    private final Runnable changed;
    private final List<Label> headings = new ArrayList<>();

    Editors(Form form, Parameter<?> parameter, Runnable changed) {
        this.form = form;
        this.parameter = parameter;
        this.changed = changed;
    }

    /** Whether the editor needs a row to itself. */
    boolean isWide() {
        return parameter.type() instanceof TwoByTwoType || parameter.type() instanceof DataType || parts().size() > 1;
    }

    Control create(Composite parent) {
        ValueType<?> type = parameter.type();
        String[] cells = form.text(parameter).split(",", -1);
        int count = type instanceof TwoByTwoType ? 4 : parts().size();
        // Several tables, as a study's grid may have, do not fit one set of cells.
        boolean fits = form.text(parameter).isEmpty()
                || (cells.length == count && !form.text(parameter).contains(";"));
        if (type instanceof ChoiceType<?> choices) {
            return choice(parent, choices);
        } else if (type instanceof DataType) {
            return file(parent);
        } else if (count > 1 && fits) {
            return type instanceof TwoByTwoType ? table(parent, cells) : namedParts(parent, cells);
        }
        return Range.suits(type) ? number(parent) : text(parent);
    }

    private List<NumbersType.Part> parts() {
        return parameter.type() instanceof NumbersType numbers ? numbers.parts() : List.of();
    }

    private Text text(Composite parent) {
        Text text = Look.named(new Text(parent, SWT.BORDER), "field:" + parameter.name());
        text.setText(form.text(parameter));
        text.setMessage(parameter.defaultText().orElse(""));
        text.setToolTipText(Look.literal("Give " + parameter.type().describe() + "."));
        text.addListener(SWT.Modify, event -> typed(text.getText()));
        Look.across().hint(40, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private Control number(Composite parent) {
        Composite row = Look.row(parent, 2);
        Text text = text(row);
        Link range = Look.named(new Link(row, SWT.NONE), "range:" + parameter.name());
        range.setText("<a>range</a>");
        range.setToolTipText("Try several values: from:to:step, or a list such as 1; 2; 4");
        range.addListener(SWT.Selection, event -> {
            form.rangeAround(parameter).ifPresent(text::setText);
            text.setMessage(text.getText().isEmpty() ? "from:to:step" : text.getMessage());
            text.setFocus();
        });
        return row;
    }

    private Control choice(Composite parent, ChoiceType<?> type) {
        Combo combo = Look.named(new Combo(parent, SWT.READ_ONLY), "field:" + parameter.name());
        String standard = parameter.defaultText().orElse(LEFT_OUT);
        String current = form.text(parameter).isEmpty() ? standard : form.text(parameter);
        Map<String, String> labels = new LinkedHashMap<>(Map.of(standard, standard));
        for (Choice choice : type.choices()) {
            labels.put(
                    choice.word(),
                    choice.label().equals(choice.word()) ? choice.word() : choice.label() + " (" + choice.word() + ")");
        }
        labels.putIfAbsent(current, current);
        List<String> words = List.copyOf(labels.keySet());
        combo.setItems(labels.values().toArray(String[]::new));
        combo.select(words.indexOf(current));
        combo.addListener(
                SWT.Modify, event -> typed(combo.getSelectionIndex() < 1 ? "" : words.get(combo.getSelectionIndex())));
        // Scrolling the form must not change a choice that passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = combo.isFocusControl());
        Look.across().hint(40, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private Control file(Composite parent) {
        Composite row = Look.row(parent, 2);
        Text text = text(row);
        Look.button(row, "Choose\u2026", () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setFilterNames(new String[] {"Data files", "All files"});
            dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt;*.xlsx", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
        return row;
    }

    private Control table(Composite parent, String[] values) {
        Composite grid = Look.row(parent, 3);
        List<Text> cells = new ArrayList<>();
        new Label(grid, SWT.NONE);
        heading(grid);
        heading(grid);
        for (int row = 0; row < 2; row++) {
            heading(grid);
            cell(grid, cells, values);
            cell(grid, cells, values);
        }
        return grid;
    }

    private void heading(Composite grid) {
        headings.add(Look.named(new Label(grid, SWT.NONE), "heading:" + parameter.name() + ":" + headings.size()));
    }

    /** Brings a table's headings in step with the other fields, and says whether they changed. */
    boolean relabel() {
        if (headings.isEmpty() || !(parameter.type() instanceof TwoByTwoType type)) {
            return false;
        }
        TwoByTwoType.Headings now = form.headings(type);
        List<String> texts = Stream.of(now.firstColumn(), now.secondColumn(), now.firstRow(), now.secondRow())
                .map(Look::literal)
                .toList();
        boolean altered = !texts.equals(headings.stream().map(Label::getText).toList());
        for (int i = 0; altered && i < texts.size(); i++) {
            headings.get(i).setText(texts.get(i));
        }
        return altered;
    }

    private Control namedParts(Composite parent, String[] values) {
        Composite grid = Look.row(parent, 2);
        List<Text> cells = new ArrayList<>();
        for (NumbersType.Part part : parts()) {
            Label label = new Label(grid, SWT.NONE);
            label.setText(Look.literal(part.label()));
            GridDataFactory.swtDefaults().indent(12, 0).applyTo(label);
            cell(grid, cells, values);
        }
        return grid;
    }

    private void cell(Composite grid, List<Text> cells, String[] values) {
        Text cell = Look.named(new Text(grid, SWT.BORDER), "field:" + parameter.name() + ":" + cells.size());
        cell.setText(cells.size() < values.length ? values[cells.size()].strip() : "");
        cell.setToolTipText("A number, or a range from:to:step");
        cell.addListener(SWT.Modify, event -> {
            // A whole value pasted into one cell fills them all. Two parts could be one number with a decimal comma.
            String[] pasted = cell.getText().replace(parameter.option(), "").split(",", -1);
            if (pasted.length == cells.size()
                    && Arrays.stream(pasted).noneMatch(String::isBlank)
                    && pasted.length > 2) {
                IntStream.range(0, pasted.length).forEach(i -> cells.get(i).setText(pasted[i].strip()));
            }
            typed(cells.stream().map(Text::getText).collect(Collectors.joining(",")));
        });
        Look.across().hint(30, SWT.DEFAULT).applyTo(cell);
        cells.add(cell);
    }

    private void typed(String text) {
        form.type(parameter, text);
        changed.run();
    }
}
