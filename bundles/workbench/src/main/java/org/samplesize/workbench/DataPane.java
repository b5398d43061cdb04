package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.workbench.form.DataPreview;
import org.samplesize.workbench.form.Form;

/** The first rows of a form's data file, and the drop-downs that offer its columns. */
final class DataPane {
    /**
     * Keys of a drop-down's widget data: PROMPT holds its first item, and FILLING is set while its items are being
     * replaced.
     */
    static final String PROMPT = "prompt";

    static final String FILLING = "filling";

    private final List<Combo> combos = new ArrayList<>();
    private Optional<String> file = Optional.empty();
    private boolean hasLooked;
    private Optional<DataPreview> preview = Optional.empty();

    void offerColumns(Combo combo) {
        combos.add(combo);
        fill(combo);
    }

    /** If the form now names another data file, reads it and shows its first rows in the given place. */
    void follow(Form form, Composite place, Runnable resized) {
        Optional<String> named = form.dataFile();
        if (hasLooked && named.equals(file)) {
            return;
        }
        hasLooked = true;
        file = named;
        if (named.isEmpty() && place.getChildren().length == 0) {
            return;
        }
        InstalledMethod method = form.method();
        Look.later(place, () -> named.flatMap(name -> DataPreview.read(name, method)), found -> {
            if (named.equals(file)) {
                preview = found;
                show(place);
                resized.run();
            }
        });
    }

    private void show(Composite place) {
        Look.empty(place);
        preview.ifPresent(found -> {
            Look.hint(place, found.firstRows().title());
            Tables.create(place, found.firstRows());
        });
        Look.setShown(place, preview.isPresent());
        place.setTabList(new Control[0]);
        combos.removeIf(Combo::isDisposed);
        combos.forEach(this::fill);
    }

    private void fill(Combo combo) {
        String text = combo.getText();
        combo.setData(FILLING, true);
        combo.setItems(Stream.concat(
                        Stream.ofNullable((String) combo.getData(PROMPT)),
                        preview.stream().flatMap(found -> found.columns().stream()))
                .toArray(String[]::new));
        if (combo.getData(PROMPT) == null) {
            combo.setText(text);
        } else {
            combo.select(0);
        }
        combo.setData(FILLING, null);
    }
}
