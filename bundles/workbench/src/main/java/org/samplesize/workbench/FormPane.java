package org.samplesize.workbench;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.Result;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.FormWording;
import org.samplesize.workbench.form.History.Change;

/**
 * A calculation's form, made from its method's declaration: what to solve for, the main options, and the others folded away.
 * Help on the field in focus stands at its foot.
 */
final class FormPane implements Edits {
    private static final int HELP_LINES = 2;

    final Composite whole;

    private final Form form;
    private final FormWording wording;
    private final Observer listener;
    private final Column column;
    private final Combo unknown;
    private final FieldList main;
    private final Composite preview;
    private final Button more;
    private final FieldList rest;
    private final Composite naming;
    private final Label help;

    /**
     * The items that are not folded away, by their {@link FormItem#anchor}. None is ever removed, so that a field does not
     * vanish when the user empties it.
     */
    private final Set<Parameter<?>> inSight = new HashSet<>();

    private DataPane data = new DataPane();
    private List<Problem> problems = List.of();
    private boolean isUnfolded;
    private @Nullable ItemView entered;

    /** Is told of each change to the form. */
    interface Observer {
        void changed(Change change);

        /** The answer on show, from which a size can start. */
        Optional<Result> lastResult();
    }

    FormPane(Composite parent, FormWording wording, Observer listener) {
        this.wording = wording;
        this.listener = listener;
        form = wording.form();
        whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        column = new Column(whole);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(column.scroller);
        Composite row = Look.halves(column.content);
        Look.paragraph(row, "Solve for");
        unknown = Look.selector(row, "solve", List.of(), -1, this::solveFor);
        main = new FieldList(column.content, form, this);

        more = Look.named(Look.button(column.content, "", this::foldOrUnfold), "more");
        GridDataFactory.swtDefaults().indent(0, 2).applyTo(more);
        rest = new FieldList(column.content, form, this);
        naming = Look.halves(column.content);
        preview = Look.row(column.content, 1);
        Look.setShown(preview, false);
        Look.across().applyTo(new Label(whole, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite foot = Look.row(whole, 1);
        GridLayoutFactory.fillDefaults().margins(Column.MARGIN, 4).applyTo(foot);
        help = Look.named(Look.hint(foot, form.method().declaration().question()), "field-help");
        build();
    }

    /** Fills every field afresh, as after an undo, an example or the method's replacement. */
    void build() {
        Point origin = column.scroller.getOrigin();
        keepingFocus(() -> {
            data = new DataPane();
            main.invalidate();
            rest.invalidate();
            showNaming();
            arrange();
            column.fit();
        });
        column.scroller.setOrigin(origin);
    }

    /** Shows each problem at its field, and clears the others. */
    void show(List<Problem> found) {
        if (!found.equals(problems)) {
            problems = found;
            update();
        }
    }

    /** Brings the fields in step with the form, without changing what is typed in them. */
    void update() {
        if (!whole.isDisposed()) {
            keepingFocus(() -> {
                if (arrange()) {
                    column.fit();
                }
            });
        }
    }

    /**
     * Puts the focus in the box that most needs the user: an empty one that the method's first example has a value for, or
     * else one that still holds an example's value, or else the first.
     */
    void focus() {
        Set<String> usual =
                form.method().declaration().examples().get(0).options().keySet();
        Predicate<Slot> isMissing = slot -> usual.contains(slot.parameter().name())
                && form.textOrDefault(slot.parameter()).isEmpty();
        Stream.of(boxes(isMissing), boxes(slot -> slot.holdsExample(form)), boxes(any -> true))
                .flatMap(List::stream)
                .findFirst()
                .ifPresent(this::enter);
    }

    /** Goes to one of an option's boxes, counted from 0, or to its last box if it has fewer. */
    void focus(String option, int cell) {
        Look.within(column.content)
                .filter(control -> Slot.of(control)
                        .filter(slot -> slot.parameter().name().equals(option) && slot.cell() <= cell)
                        .isPresent())
                .reduce((earlier, later) -> later)
                .ifPresent(this::enter);
    }

    /** Drops the menu of what can be done to the field in focus. */
    void showActions() {
        if (entered != null && !entered.box.isDisposed()) {
            Popup.show(entered.box, entered.actions());
        }
    }

    void foldOrUnfold() {
        isUnfolded = !isUnfolded;
        showNaming();
        arrange();
        column.fit();
        if (isUnfolded) {
            column.scroller.setOrigin(0, more.getLocation().y - Column.MARGIN);
            more.setFocus();
        }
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
    public void chose(Parameter<?> parameter, int cell) {
        listener.changed(Change.STEP);
        update();
        focus(parameter.name(), cell);
    }

    @Override
    public void entered(ItemView view, Parameter<?> parameter) {
        entered = view;
        help.setText(Look.literal(wording.help(parameter) + (view.actions().isEmpty() ? "" : " (Alt+Enter: actions)")));
        // The foot keeps one height unless the help is long, so that the form above it stays still.
        int least = HELP_LINES * Look.lineHeight(help);
        boolean fits = help.getSize().x == 0 || help.computeSize(help.getSize().x, SWT.DEFAULT).y <= least;
        ((GridData) help.getLayoutData()).heightHint = fits ? least : SWT.DEFAULT;
        whole.layout(new Control[] {help});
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
        whole.getDisplay().asyncExec(this::update);
    }

    /** Reports a change that may have altered any field's text. */
    private void replaced() {
        listener.changed(Change.STEP);
        whole.getDisplay().asyncExec(this::build);
    }

    private void solveFor(int index) {
        form.solveFor(form.unknowns().get(index), listener.lastResult());
        replaced();
    }

    private List<Control> boxes(Predicate<Slot> test) {
        return Look.within(column.content)
                .filter(control ->
                        control instanceof Text && Slot.of(control).filter(test).isPresent())
                .toList();
    }

    private void enter(Control box) {
        box.setFocus();
        column.scroller.showControl(box);
        if (box instanceof Text text) {
            text.selectAll();
        }
    }

    /** Ends the unfolded options with the calculation's name and the method's examples. */
    private void showNaming() {
        more.setText(isUnfolded ? "Fewer options \u25B4" : "More options \u25BE");
        Look.empty(naming);
        Look.setShown(naming, isUnfolded);
        if (!isUnfolded) {
            return;
        }
        ((GridData) Look.heading(naming, "This calculation").getLayoutData()).horizontalSpan = 2;
        Look.paragraph(naming, "Name in reports");
        Look.box(naming, "name", form.name(), name -> {
            form.rename(name);
            listener.changed(Change.KEYSTROKE);
        });
        List<Example> examples = form.method().declaration().examples();
        Stream<String> descriptions = examples.stream().map(example -> wording.of(example.description()));
        Look.paragraph(naming, "Start again from");
        Look.selector(
                naming,
                "examples",
                Stream.concat(Stream.of("an example\u2026"), descriptions).toList(),
                0,
                index -> {
                    if (index > 0) {
                        form.fillFrom(examples.get(index - 1));
                        replaced();
                    }
                });
    }

    private boolean arrange() {
        String[] labels = form.unknowns().stream().map(Unknown::label).toArray(String[]::new);
        boolean altered = !Arrays.equals(labels, unknown.getItems());
        if (altered) {
            unknown.setItems(labels);
        }
        unknown.select(form.unknown().map(form.unknowns()::indexOf).orElse(-1));
        Look.setShown(unknown.getParent(), labels.length > 1);
        List<FormItem> items = FormItem.of(form);
        for (FormItem item : items) {
            // A field that is being filled among the unfolded options must not move.
            if (!(isUnfolded && rest.has(item)) && (item.isMain(form) || hasProblem(item))) {
                inSight.add(item.anchor());
            }
        }
        altered |= main.show(
                items.stream().filter(item -> inSight.contains(item.anchor())).toList(), wording, problems);
        List<FormItem> others =
                items.stream().filter(item -> !inSight.contains(item.anchor())).toList();
        altered |= rest.show(isUnfolded ? others : List.of(), wording, problems);
        more.setToolTipText(
                Look.literal(others.stream().map(item -> item.anchor().label()).collect(Collectors.joining(", "))));
        data.follow(form, preview, column::fit);
        return altered;
    }

    private boolean hasProblem(FormItem item) {
        return item.fields().stream()
                .anyMatch(field -> !wording.at(field.parameter(), problems).isEmpty());
    }

    /** If the change replaces the field that is being typed in, the caret goes to its successor. */
    private void keepingFocus(Runnable change) {
        Control focus = whole.getDisplay().getFocusControl();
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
