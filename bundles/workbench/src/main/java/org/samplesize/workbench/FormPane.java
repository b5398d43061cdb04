package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.Result;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.History.Change;

/** A calculation's form, made from its method's declaration: what to solve for, and then the options in their groups. */
final class FormPane implements Edits {
    private final Form form;
    private final Observer listener;
    private final Column column;
    private final List<GroupView> groups = new ArrayList<>();
    private DataPane data = new DataPane();
    private @Nullable Combo unknown;
    private List<Problem> problems = List.of();

    /** Is told of each change to the form. */
    interface Observer {
        void changed(Change change);

        /** The answer on show, from which a size can start. */
        Optional<Result> lastResult();
    }

    FormPane(Composite parent, Form form, Observer listener) {
        this.form = form;
        this.listener = listener;
        column = new Column(parent);
        build();
    }

    /** Makes every field afresh, as after an undo, an example or the method's replacement. */
    void build() {
        keepingFocus(() -> {
            column.clear();
            groups.clear();
            data = new DataPane();
            Look.hint(column.content, form.method().declaration().question());
            Composite row = Look.halves(column.content);
            Look.heading(row, "Solve for");
            unknown = Look.selector(row, "solve", List.of(), -1, this::solveFor);
            form.signature()
                    .arrangement()
                    .groups()
                    .forEach((heading, parameters) ->
                            groups.add(new GroupView(column.content, heading, parameters, form, this)));
            addNameAndExamples();
            arrange();
        });
        column.fit();
    }

    /** Shows each problem at its field, and clears the others. */
    void show(List<Problem> found) {
        if (!found.equals(problems)) {
            problems = found;
            update();
        }
    }

    void focus() {
        Look.within(column.content)
                .filter(control -> control instanceof Text && control.isVisible())
                .findFirst()
                .ifPresent(first -> {
                    first.setFocus();
                    ((Text) first).selectAll();
                });
    }

    @Override
    public void typed() {
        changed(Change.KEYSTROKE);
    }

    @Override
    public void chose() {
        changed(Change.STEP);
    }

    @Override
    public void resized() {
        column.fit();
    }

    @Override
    public void offerColumns(Combo combo) {
        data.offerColumns(combo);
    }

    /** Reports a change, and updates the fields once the event is over, since the field that sent it may be replaced. */
    private void changed(Change change) {
        listener.changed(change);
        column.content.getDisplay().asyncExec(this::update);
    }

    private void solveFor(int index) {
        form.solveFor(form.unknowns().get(index), listener.lastResult());
        listener.changed(Change.STEP);
        column.content.getDisplay().asyncExec(this::build);
    }

    private void addNameAndExamples() {
        Look.heading(column.content, "This calculation");
        Composite row = Look.halves(column.content);
        Look.paragraph(row, "Name in reports");
        Look.box(row, "name", form.name(), name -> {
            form.rename(name);
            listener.changed(Change.KEYSTROKE);
        });
        List<Example> examples = form.method().declaration().examples();
        Look.paragraph(row, "Start again from");
        Look.selector(
                row,
                "examples",
                Stream.concat(Stream.of("an example\u2026"), examples.stream().map(Example::description))
                        .toList(),
                0,
                index -> {
                    if (index > 0) {
                        form.fillFrom(examples.get(index - 1));
                        listener.changed(Change.STEP);
                        column.content.getDisplay().asyncExec(this::build);
                    }
                });
    }

    private void update() {
        if (!column.content.isDisposed()) {
            keepingFocus(() -> {
                if (arrange()) {
                    column.fit();
                }
            });
        }
    }

    private boolean arrange() {
        if (unknown != null) {
            String[] labels = form.unknowns().stream().map(Unknown::label).toArray(String[]::new);
            if (!Arrays.equals(labels, unknown.getItems())) {
                unknown.setItems(labels);
                unknown.select(form.unknown().map(form.unknowns()::indexOf).orElse(-1));
            }
            Look.setShown(unknown.getParent(), labels.length > 1);
        }
        Map<Parameter<?>, FormItem> items = new HashMap<>();
        FormItem.of(form).forEach(item -> items.put(item.anchor(), item));
        boolean altered = false;
        for (GroupView group : groups) {
            altered |= group.show(items, problems);
        }
        groups.stream()
                .flatMap(group -> group.preview.stream())
                .findFirst()
                .ifPresent(place -> data.follow(form, place, column::fit));
        return altered;
    }

    /** If the change replaces the field that is being typed in, the caret goes to its successor. */
    private void keepingFocus(Runnable change) {
        Control focus = column.content.getDisplay().getFocusControl();
        Object id = focus == null ? null : focus.getData("id");
        Point caret = focus instanceof Text text ? text.getSelection() : new Point(0, 0);
        change.run();
        if (focus != null && id != null && focus.isDisposed()) {
            Look.within(column.content)
                    .filter(control -> id.equals(control.getData("id")))
                    .findFirst()
                    .ifPresent(successor -> {
                        successor.setFocus();
                        if (successor instanceof Text text) {
                            text.setSelection(caret);
                        }
                    });
        }
    }
}
