package org.samplesize.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.samplesize.workbench.form.Form;

/** The start page, and a tab for each form of the study. */
final class Tabs {
    final StartPage start;
    private final MainWindow window;
    private final CTabFolder folder;

    Tabs(Composite parent, MainWindow window) {
        this.window = window;
        folder = Look.named(new CTabFolder(parent, SWT.FLAT), "tabs");
        // Titles are never cut. Tabs that do not fit are reached through the list of all tabs.
        folder.setMinimumCharacters(Integer.MAX_VALUE);
        folder.setTabHeight(Look.lineHeight(folder) + 12);
        folder.setSelectionBackground(Palette.paper());
        folder.setSelectionForeground(Palette.current().accent());
        folder.setSelectionBarThickness(2);
        folder.setTopRight(Look.word(folder, "all-tabs", "All tabs \u25BE ", this::listAll));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        start = new StartPage(folder, window);
        CTabItem first = new CTabItem(folder, SWT.NONE);
        first.setText("Start");
        first.setImage(Icons.image("start"));
        first.setControl(start.whole);
        folder.addListener(SWT.Selection, event -> select(folder.getSelectionIndex()));
        folder.addCTabFolder2Listener(CTabFolder2Listener.closeAdapter(event -> {
            event.doit = false;
            window.closeTab(((CalculationTab) event.item.getData()).form());
        }));
    }

    Optional<CalculationTab> current() {
        return Optional.ofNullable(folder.getSelection()).map(item -> (CalculationTab) item.getData());
    }

    List<CalculationTab> all() {
        return Arrays.stream(folder.getItems())
                .skip(1)
                .map(item -> (CalculationTab) item.getData())
                .toList();
    }

    Optional<CalculationTab> of(Form form) {
        return all().stream().filter(tab -> tab.form().equals(form)).findFirst();
    }

    /** The index of the tab on show, where 0 is the start page. */
    int index() {
        return folder.getSelectionIndex();
    }

    /** Adds and removes tabs until they match the forms, and then shows the one wanted, or else the nearest to that on show. */
    void follow(List<Form> forms, Optional<Form> wanted) {
        int before = index();
        Optional<Form> staying =
                wanted.or(() -> current().map(CalculationTab::form)).filter(forms::contains);
        // The start page is selected meanwhile. Otherwise each tab that took the place of a closed one would be
        // shown, and start its work.
        folder.setSelection(0);
        all().stream()
                .filter(tab -> !forms.contains(tab.form()))
                .forEach(tab -> tab.item().dispose());
        for (int i = 0; i < forms.size(); i++) {
            if (i >= all().size() || !all().get(i).form().equals(forms.get(i))) {
                new CalculationTab(window, folder, i + 1, forms.get(i));
            }
        }
        all().forEach(CalculationTab::studyChanged);
        select(staying.map(form -> forms.indexOf(form) + 1).orElse(before));
    }

    void select(int index) {
        folder.setSelection(Math.max(0, Math.min(index, folder.getItemCount() - 1)));
        current().ifPresent(CalculationTab::reveal);
        window.refresh();
    }

    void focus() {
        current().ifPresentOrElse(CalculationTab::focus, start::focus);
    }

    /** Goes to the next tab, or with -1 the one before. */
    void turn(int direction) {
        select(Math.floorMod(index() + direction, folder.getItemCount()));
        focus();
    }

    private void listAll() {
        Popup.show(
                folder.getTopRight(),
                IntStream.range(0, folder.getItemCount())
                        .mapToObj(index ->
                                new Popup.Item(folder.getItem(index).getText().replace("&&", "&"), () -> select(index)))
                        .toList());
    }
}
