package org.samplesize.workbench;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.samplesize.api.input.Parameter;
import org.samplesize.workbench.form.Form;

/**
 * What a box or a drop-down edits. It is the widget's data.
 *
 * @param cell which of the parameter's boxes it is, counted from 0; or {@link #WHOLE}
 */
record Slot(Parameter<?> parameter, int cell) {
    /** The cell of a widget that holds its parameter's whole value. */
    static final int WHOLE = -1;

    static Optional<Slot> of(Control control) {
        return control.getData() instanceof Slot slot ? Optional.of(slot) : Optional.empty();
    }

    boolean holdsExample(Form form) {
        return cell == WHOLE ? !form.exampleValues(parameter).isEmpty() : form.isExample(parameter, cell);
    }
}
