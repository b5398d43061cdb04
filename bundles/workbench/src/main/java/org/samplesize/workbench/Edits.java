package org.samplesize.workbench;

import org.eclipse.swt.widgets.Combo;
import org.samplesize.api.input.Parameter;

/** How an editor tells its form's pane what happened. */
interface Edits {
    /** The form has changed by typing. */
    void typed();

    /** The form has changed by a choice, which is a step of its own to undo. */
    void chose();

    /** As {@link #chose()}, and the focus then goes to one of the parameter's boxes, counted from 0. */
    void chose(Parameter<?> parameter, int cell);

    /** A box for the parameter has taken the focus. */
    void entered(ItemView view, Parameter<?> parameter);

    /** Widgets have come or gone. */
    void resized();

    /** Keeps a drop-down filled with the data file's columns. */
    void offerColumns(Combo combo);
}
