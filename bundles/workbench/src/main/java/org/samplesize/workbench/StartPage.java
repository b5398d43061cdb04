package org.samplesize.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.Heading;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Purposes;
import org.samplesize.workbench.form.MethodSearch;

/** Leads from the kind of study and its aim to a method. All that it offers comes from the declarations. */
final class StartPage {
    private static final Heading OTHER = new Heading("Other methods", Integer.MAX_VALUE);

    final Column column;
    private final MainWindow window;
    private final Composite questions;
    private final Composite designs;
    private final Composite aims;
    private final Composite offers;
    private final Composite studies;
    private final Text search;
    private List<InstalledMethod> methods = List.of();
    private List<Object> shown = List.of();

    StartPage(Composite parent, MainWindow window) {
        this.window = window;
        column = new Column(parent);
        Composite top = Look.halves(column.content);
        Look.paragraph(top, "Plan the size of a study").setFont(Look.font("samplesize.start", 1.2, SWT.BOLD));
        search = Look.box(top, "search", "", query -> refill());
        search.setMessage("Search the methods: trend, prior, cluster\u2026");
        Composite sides = Look.halves(column.content);
        Composite left = Look.row(sides, 1);
        questions = Look.row(left, 1);
        designs = Look.row(questions, 1);
        aims = Look.row(questions, 1);
        studies = Look.row(left, 1);
        offers = Look.row(sides, 1);
        Stream.of(left, offers)
                .forEach(side -> Look.across()
                        .align(SWT.FILL, SWT.BEGINNING)
                        .hint(1, SWT.DEFAULT)
                        .applyTo(side));
    }

    void show(List<InstalledMethod> installed, List<Path> recent, List<Path> drafts) {
        if (shown.equals(List.of(installed, recent, drafts))) {
            return;
        }
        shown = List.of(installed, recent, drafts);
        methods = installed;
        Look.empty(studies);
        if (!drafts.isEmpty() || !recent.isEmpty()) {
            Look.heading(studies, "Recent studies");
        }
        drafts.forEach(draft -> wideLink(
                studies, "draft", "Recover unsaved work", () -> window.studies().recover(draft)));
        recent.forEach(file -> wideLink(
                        studies,
                        "recent:" + file.getFileName(),
                        String.valueOf(file.getFileName()),
                        () -> window.studies().open(file))
                .setToolTipText(Look.literal(file.toString())));
        refill();
    }

    void focus() {
        search.setFocus();
    }

    private void refill() {
        Look.setShown(questions, search.getText().isBlank());
        if (!search.getText().isBlank()) {
            List<InstalledMethod> found = MethodSearch.find(search.getText(), methods);
            offer(
                    found.isEmpty() ? "No method has those words" : "Methods",
                    found.stream().map(StartPage::fromFirstExample).toList());
            return;
        }
        SortedMap<Heading, SortedMap<Heading, List<Purposes.Offer>>> all = Purposes.of(methods);
        List<Purposes.Offer> others = methods.stream()
                .filter(method -> method.declaration().purposes().isEmpty())
                .map(StartPage::fromFirstExample)
                .toList();
        if (!others.isEmpty()) {
            all.put(OTHER, new TreeMap<>(Map.of(new Heading("Anything", 0), others)));
        }
        ask(
                designs,
                "1. What is the study?",
                all,
                byAim -> ask(
                        aims, "2. What must it deliver?", byAim, serving -> offer("3. Choose the method", serving)));
    }

    private static Purposes.Offer fromFirstExample(InstalledMethod method) {
        return new Purposes.Offer(method, method.declaration().examples().get(0));
    }

    /** Shows a question with a radio button for each answer. The first is chosen to begin with. */
    private static <T> void ask(Composite place, String question, SortedMap<Heading, T> answers, Consumer<T> chosen) {
        Look.empty(place);
        Look.heading(place, question);
        answers.forEach((heading, answer) -> {
            Button button = new Button(place, SWT.RADIO);
            button.setText(Look.literal(heading.text()));
            button.setSelection(heading.equals(answers.firstKey()));
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    chosen.accept(answer);
                }
            });
        });
        answers.values().stream().findFirst().ifPresent(chosen);
    }

    private void offer(String heading, List<Purposes.Offer> serving) {
        Look.empty(offers);
        Look.heading(offers, heading);
        for (Purposes.Offer offer : serving) {
            Declaration method = offer.method().declaration();
            Composite row = Look.row(offers, 2);
            ((GridData) row.getLayoutData()).verticalIndent = 6;
            Look.named(
                    Look.button(row, Look.literal(method.title()), () -> window.tryOut(offer.method(), offer.start())),
                    "start:" + method.name());
            Look.link(row, "examples:" + method.name(), "examples", () -> showExamples(offer.method()));
            Look.hint(offers, method.question());
        }
        column.fit();
    }

    private void showExamples(InstalledMethod method) {
        Menu menu = new Menu(search);
        for (Example example : method.declaration().examples()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Look.literal(example.description()));
            item.addListener(SWT.Selection, event -> window.tryOut(method, example));
        }
        menu.setVisible(true);
    }

    private static Link wideLink(Composite parent, String id, String text, Runnable action) {
        Link link = Look.link(parent, id, text, action);
        Look.across().hint(1, SWT.DEFAULT).applyTo(link);
        return link;
    }
}
