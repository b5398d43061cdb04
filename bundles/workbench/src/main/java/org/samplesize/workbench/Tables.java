package org.samplesize.workbench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.scenario.DisplayText;

/** A table as a widget. A cell is shown whole or as an ellipsis, never cut short: 2.996e-7 must not read as 2.99. */
final class Tables {
    private static final int MOST_ROWS_SHOWN = 12;
    private static final int PADDING = 22;
    private static final int LONGEST_HEADING = 11;

    private Tables() {}

    /** Makes the widget, in which Ctrl-C copies the whole table. */
    static TableViewer create(Composite parent, Table table) {
        return create(parent, table, () -> Clip.table(parent.getDisplay(), table));
    }

    /** Makes the widget, in which Ctrl-C runs this action. */
    static TableViewer create(Composite parent, Table table, Runnable copy) {
        TableViewer viewer =
                new TableViewer(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.H_SCROLL | SWT.V_SCROLL);
        org.eclipse.swt.widgets.Table widget = Look.named(viewer.getTable(), "table:" + table.key());
        // GTK complains of scroll bars in a widget that has no size yet.
        widget.setSize(400, 400);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        GC measure = new GC(widget);
        IntStream.range(0, table.columns().size()).forEach(index -> addColumn(viewer, table, index, measure));
        measure.dispose();
        widget.setHeaderVisible(true);
        viewer.setInput(table.rows());
        widget.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                event.display.asyncExec(copy);
            }
        });
        hideCutCells(widget);
        int lines = Math.min(MOST_ROWS_SHOWN, table.rows().size())
                + (Arrays.stream(widget.getColumns())
                                .anyMatch(column -> column.getText().contains("\n"))
                        ? 1
                        : 0);
        int width = Arrays.stream(widget.getColumns())
                        .mapToInt(TableColumn::getWidth)
                        .sum()
                + PADDING;
        Look.across()
                .align(SWT.BEGINNING, SWT.CENTER)
                .hint(width, (lines + 1) * widget.getItemHeight() + 12)
                .applyTo(widget);
        return viewer;
    }

    private static void addColumn(TableViewer viewer, Table table, int index, GC measure) {
        TableViewerColumn column =
                new TableViewerColumn(viewer, DisplayText.isWords(table, index) ? SWT.LEFT : SWT.RIGHT);
        String heading = onTwoLines(table.columns().get(index).label());
        column.getColumn().setText(Look.literal(heading));
        column.getColumn().setResizable(false);
        column.setLabelProvider(
                ColumnLabelProvider.createTextProvider(row -> ((Value) ((List<?>) row).get(index)).text()));
        Stream<String> longest = table.rows().stream()
                .map(row -> row.get(index).text())
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(20);
        int cells = longest.mapToInt(text -> measure.textExtent(text).x).max().orElse(0);
        column.getColumn().setWidth(PADDING + Math.max(cells, measure.textExtent(heading).x * 11 / 10));
    }

    /**
     * A long heading, broken at the space nearest its middle. On Windows it is left whole, since headings there have one
     * line.
     */
    private static String onTwoLines(String heading) {
        if (heading.length() <= LONGEST_HEADING || SWT.getPlatform().equals("win32")) {
            return heading;
        }
        return IntStream.range(0, heading.length())
                .filter(place -> heading.charAt(place) == ' ')
                .boxed()
                .min(Comparator.comparingInt(place -> Math.abs(2 * place - heading.length())))
                .map(place -> heading.substring(0, place) + "\n" + heading.substring(place + 1))
                .orElse(heading);
    }

    private static void hideCutCells(org.eclipse.swt.widgets.Table widget) {
        widget.addListener(SWT.EraseItem, event -> {
            if (isCut(widget, event)) {
                event.detail &= ~SWT.FOREGROUND;
            }
        });
        widget.addListener(SWT.PaintItem, event -> {
            if (isCut(widget, event)) {
                event.gc.drawText("\u2026", Math.max(0, event.x) + PADDING / 2, event.y + 2, /* isTransparent= */ true);
            }
        });
        widget.getHorizontalBar().addListener(SWT.Selection, event -> widget.redraw());
    }

    private static boolean isCut(org.eclipse.swt.widgets.Table widget, Event cell) {
        int left = IntStream.range(0, cell.index)
                        .map(column -> widget.getColumn(column).getWidth())
                        .sum()
                - widget.getHorizontalBar().getSelection();
        TableColumn column = widget.getColumn(cell.index);
        int text = cell.gc.textExtent(((TableItem) cell.item).getText(cell.index)).x;
        int start = (column.getStyle() & SWT.RIGHT) == 0 || cell.index == 0
                ? left
                : left + column.getWidth() - text - PADDING / 3;
        return start < -2 || start + text + 4 > widget.getClientArea().width;
    }
}
