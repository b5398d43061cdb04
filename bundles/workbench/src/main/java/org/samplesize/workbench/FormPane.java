package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.workbench.form.Form;

/** A calculation's form, made from its method's parameters. */
final class FormPane {
    private final Form form;
    private final Runnable changed;
    private final Runnable renamed;
    private final Column column;
    private final List<Field> fields = new ArrayList<>();
    private @Nullable Button more;

    private record Field(Parameter<?> parameter, Composite box, Editors editors, Label help, Label error) {}

    FormPane(Composite parent, Form form, Runnable changed, Runnable renamed) {
        this.form = form;
        this.changed = changed;
        this.renamed = renamed;
        column = new Column(parent);
        build();
    }

    /** Makes every field afresh, as after an example is chosen or the method is replaced. */
    void build() {
        column.clear();
        fields.clear();
        Look.heading(column.content, form.method().declaration().question());
        examples();
        form.parameters().stream().filter(parameter -> !parameter.isAdvanced()).forEach(this::add);
        Button toggle = Look.named(new Button(column.content, SWT.CHECK), "more");
        toggle.setText("Show &rarely used options");
        toggle.setSelection(form.parameters().stream()
                .anyMatch(parameter ->
                        parameter.isAdvanced() && !form.text(parameter).isEmpty()));
        toggle.addListener(SWT.Selection, event -> update());
        Look.across().indent(0, 8).applyTo(toggle);
        more = toggle;
        form.parameters().stream().filter(Parameter::isAdvanced).forEach(this::add);
        Text name = Look.named(new Text(labelled(column.content, "Name in reports"), SWT.BORDER), "name");
        name.setText(form.name());
        name.addListener(SWT.Modify, event -> {
            form.rename(name.getText());
            renamed.run();
        });
        Look.across().hint(40, SWT.DEFAULT).applyTo(name);
        update();
    }

    /** Shows each problem at its field, and clears the others. */
    void show(List<Problem> problems) {
        boolean altered = false;
        for (Field field : fields) {
            String message = problems.stream()
                    .filter(problem ->
                            problem.parameter().equals(field.parameter().name()))
                    .map(form::atField)
                    .collect(Collectors.joining(" "));
            altered |= !Look.literal(message).equals(field.error().getText());
            field.error().setText(Look.literal(message));
            Look.show(field.error(), !message.isEmpty());
        }
        if (altered) {
            arrange();
            column.fit();
        }
    }

    void focus() {
        fields.stream()
                .filter(field -> field.box().getVisible())
                .findFirst()
                .ifPresent(field -> field.box().setFocus());
    }

    private void examples() {
        List<Example> examples = form.method().declaration().examples();
        if (examples.size() > 1) {
            Combo combo = Look.named(new Combo(labelled(column.content, "Start from"), SWT.READ_ONLY), "examples");
            combo.setItems(Stream.concat(
                            Stream.of("an example\u2026"), examples.stream().map(Example::description))
                    .toArray(String[]::new));
            combo.select(0);
            combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
            combo.addListener(SWT.Selection, event -> useExample(combo, examples));
            Look.across().hint(40, SWT.DEFAULT).applyTo(combo);
        }
    }

    private void useExample(Combo combo, List<Example> examples) {
        int index = combo.getSelectionIndex() - 1;
        boolean own = examples.stream()
                .noneMatch(example -> Calculation.of(form.method(), example)
                        .options()
                        .equals(form.calculation().options()));
        if (index >= 0
                && (!own
                        || MessageDialog.openConfirm(
                                combo.getShell(),
                                MainWindow.TITLE,
                                "Replace this calculation's inputs with the example's?"))) {
            form.fillFrom(examples.get(index));
            combo.getDisplay().asyncExec(() -> {
                build();
                changed.run();
                focus();
            });
        } else {
            combo.select(0);
        }
    }

    private void add(Parameter<?> parameter) {
        Composite box = Look.named(Look.row(column.content, 1), "row:" + parameter.name());
        ((GridData) box.getLayoutData()).verticalIndent = 3;
        Editors editors = new Editors(form, parameter, () -> {
            changed.run();
            update();
        });
        if (editors.isWide()) {
            Look.paragraph(box, parameter.label());
        }
        editors.create(editors.isWide() ? box : labelled(box, parameter.label()));
        Label error = Look.named(Look.paragraph(box, ""), "error:" + parameter.name());
        error.setForeground(Look.alarm());
        Look.show(error, false);
        fields.add(new Field(parameter, box, editors, Look.hint(box, ""), error));
    }

    private static Composite labelled(Composite parent, String label) {
        Composite row = Look.row(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(row);
        Look.paragraph(row, label);
        return row;
    }

    private void update() {
        if (arrange()) {
            column.fit();
        }
    }

    /** Shows the fields that apply, each with its help. A folded field with an error comes out. Says if any changed. */
    private boolean arrange() {
        Set<String> applicable = form.applicable();
        boolean unfolded = more != null && more.getSelection();
        boolean altered = false;
        for (Field field : fields) {
            Parameter<?> parameter = field.parameter();
            boolean wanted = !parameter.isAdvanced()
                    || unfolded
                    || !field.error().getText().isEmpty();
            boolean shown = applicable.contains(parameter.name()) && wanted;
            String help = Look.literal(form.inWords(parameter.help() + meaning(parameter)));
            altered |= shown != field.box().getVisible()
                    || !help.equals(field.help().getText());
            altered |= field.editors().relabel();
            Look.show(field.box(), shown);
            field.help().setText(help);
        }
        if (more != null) {
            Look.show(more, fields.stream().anyMatch(field -> field.parameter().isAdvanced()));
        }
        return altered;
    }

    private String meaning(Parameter<?> parameter) {
        String word = form.text(parameter).isEmpty() ? parameter.defaultText().orElse("") : form.text(parameter);
        return parameter.type() instanceof ChoiceType<?> type
                ? type.choices().stream()
                        .filter(choice -> choice.word().equals(word))
                        .map(choice -> " Here: " + choice.help() + ".")
                        .collect(Collectors.joining())
                : "";
    }
}
