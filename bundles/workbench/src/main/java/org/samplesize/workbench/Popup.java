package org.samplesize.workbench;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** A menu that drops from a control. */
final class Popup {
    private static final String OPEN = "popup";

    record Item(String text, Runnable action) {}

    private Popup() {}

    /** Shows the items, if there are any. The chosen one runs once the menu has closed, since it may dispose of the control. */
    static void show(Control control, List<Item> items) {
        Shell shell = control.getShell();
        if (shell.getData(OPEN) instanceof Menu last) {
            last.dispose();
        }
        Menu menu = new Menu(shell, SWT.POP_UP);
        shell.setData(OPEN, menu);
        for (Item item : items) {
            MenuItem entry = new MenuItem(menu, SWT.PUSH);
            entry.setText(Look.literal(item.text()));
            entry.addListener(SWT.Selection, event -> event.display.asyncExec(item.action()));
        }
        menu.setLocation(control.toDisplay(0, control.getSize().y));
        menu.setVisible(!items.isEmpty());
    }
}
