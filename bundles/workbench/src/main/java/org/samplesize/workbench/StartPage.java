package org.samplesize.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.Heading;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.MethodSearch;
import org.samplesize.core.scenario.Purposes;

/** Leads from the kind of study and its aim to a method. All that it offers comes from the declarations. */
final class StartPage {
    private static final Heading OTHER = new Heading("Other methods", Integer.MAX_VALUE);

    private static final int LIBRARY_WIDTH = 270;

    /** The hits are not shown for each letter of a word that is typed quickly. */
    private static final int SEARCH_PAUSE_MILLIS = 80;

    final Composite whole;
    final LibraryPane library;

    private final Column column;
    private final MainWindow window;
    private final Composite questions;
    private final Composite designs;
    private final Composite aims;
    private final Composite offers;
    private final Composite studies;
    private final Text search;
    private final Runnable refilling = this::refill;
    private List<InstalledMethod> methods = List.of();
    private List<Object> shown = List.of();
    private List<Purposes.Offer> offered = List.of();

    StartPage(Composite parent, MainWindow window) {
        this.window = window;
        whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(whole);
        library = new LibraryPane(whole, window);
        GridDataFactory.fillDefaults().hint(LIBRARY_WIDTH, 1).applyTo(library.tree);
        GridDataFactory.fillDefaults().applyTo(new Label(whole, SWT.SEPARATOR | SWT.VERTICAL));
        column = new Column(whole);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(column.scroller);
        Look.fill(column.scroller, Palette.paper());
        GridLayoutFactory.fillDefaults().margins(32, 20).spacing(0, 16).applyTo(column.content);
        Composite top = Look.halves(column.content);
        banner(top);
        Composite finder = Look.row(top, 2);
        new Label(finder, SWT.NONE).setText("Search the methods ");
        search = Look.box(finder, "search", "", query -> whole.getDisplay().timerExec(SEARCH_PAUSE_MILLIS, refilling));
        search.setMessage("survey, trend, prior\u2026");
        search.addListener(SWT.DefaultSelection, event -> {
            event.display.timerExec(-1, refilling);
            refill();
            offered.stream().findFirst().ifPresent(this::open);
        });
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
        library.show(installed);
        if (shown.equals(List.of(installed, recent, drafts))) {
            return;
        }
        shown = List.of(installed, recent, drafts);
        methods = installed;
        Look.empty(studies);
        if (!drafts.isEmpty() || !recent.isEmpty()) {
            step(studies, "Recent studies");
        }
        drafts.forEach(draft -> link(
                studies, "draft", "Recover unsaved work", () -> window.studies().recover(draft)));
        recent.forEach(file -> link(
                        studies,
                        "recent:" + file.getFileName(),
                        String.valueOf(file.getFileName()),
                        () -> window.studies().open(file))
                .setToolTipText(Look.literal(file.toString())));
        refill();
    }

    void focus() {
        search.setFocus();
        search.selectAll();
    }

    private void refill() {
        if (whole.isDisposed()) {
            return;
        }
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
        step(place, question);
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
        offered = serving;
        Look.empty(offers);
        step(offers, heading);
        for (Purposes.Offer offer : serving) {
            Declaration method = offer.method().declaration();
            Composite row = Look.row(offers, 2);
            ((GridData) row.getLayoutData()).verticalIndent = 8;
            Button start = Look.named(
                    Look.button(row, Look.literal(method.title()), () -> open(offer)), "start:" + method.name());
            start.setFont(Look.bold());
            List<Popup.Item> examples = method.examples().stream()
                    .map(example -> new Popup.Item(example.description(), () -> window.tryOut(offer.method(), example)))
                    .toList();
            Look.word(row, "examples:" + method.name(), "examples \u25BE", () -> Popup.show(start, examples));
            Look.hint(offers, method.question());
        }
        column.fit();
    }

    private void open(Purposes.Offer offer) {
        window.tryOut(offer.method(), offer.start());
    }

    private static void banner(Composite parent) {
        Composite banner = Look.row(parent, 2);
        new Label(banner, SWT.NONE).setImage(Icons.image("program"));
        Look.paragraph(banner, " Plan the size of a study").setFont(Look.headline());
    }

    private static void step(Composite place, String text) {
        Label heading = Look.heading(place, text);
        heading.setFont(Look.font("samplesize.step", 1.1, SWT.BOLD));
        heading.setForeground(Palette.current().accent());
        ((GridData) heading.getLayoutData()).verticalIndent = 12;
    }

    /** A link. Its action runs once the event is over, since it may dispose of the link. */
    private static Link link(Composite parent, String id, String text, Runnable action) {
        Link link = Look.named(new Link(parent, SWT.NONE), id);
        link.setText("<a>" + Look.literal(text).replaceAll("[<>]", "_") + "</a>");
        link.setLinkForeground(Palette.current().accent());
        link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
        Look.across().hint(1, SWT.DEFAULT).applyTo(link);
        return link;
    }
}
