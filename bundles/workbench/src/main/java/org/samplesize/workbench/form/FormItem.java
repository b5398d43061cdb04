package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Arrangement;
import org.samplesize.api.input.Parameter;

/**
 * One thing on a form: a field, or a table of lists that run in parallel.
 *
 * @param anchor the parameter in whose place it stands, whichever of its rivals is picked
 * @param rowNoun what a table's rows are; empty for a field
 * @param isOneNumber whether a field that could hold a list takes one number here
 */
public record FormItem(Parameter<?> anchor, List<Field> fields, String rowNoun, boolean isOneNumber) {

    /** A parameter, and all that its selector offers. */
    public record Field(Parameter<?> parameter, List<Parameter<?>> rivals) {}

    /** The form's items: first its tables, and then the other fields in the order of the declaration. */
    public static List<FormItem> of(Form form) {
        List<Parameter<?>> left = new ArrayList<>(form.signature().parameters());
        left.removeIf(parameter -> !form.applicable().contains(parameter.name()));
        List<FormItem> items = new ArrayList<>();
        for (Arrangement.Parallel parallel : form.signature().arrangement().parallels()) {
            List<Parameter<?>> columns =
                    parallel.lists().stream().filter(left::contains).toList();
            if (columns.isEmpty()
                    || columns.stream().anyMatch(list -> form.cells(list).isEmpty())) {
                continue;
            }
            if (columns.get(0).equals(parallel.lists().get(0))) {
                items.add(of(form, columns, parallel.rowNoun(), /* isOneNumber= */ false));
            } else {
                columns.forEach(list -> items.add(of(
                        form, List.of(list), "", form.cells(list).orElseThrow().size() == 1)));
            }
            left.removeAll(columns);
        }
        left.forEach(parameter -> items.add(of(form, List.of(parameter), "", /* isOneNumber= */ false)));
        return items;
    }

    public boolean isTable() {
        return !rowNoun.isEmpty();
    }

    private static FormItem of(Form form, List<Parameter<?>> parameters, String rowNoun, boolean isOneNumber) {
        return new FormItem(
                form.rivals(parameters.get(0)).get(0),
                parameters.stream()
                        .map(parameter -> new Field(parameter, form.rivals(parameter)))
                        .toList(),
                rowNoun,
                isOneNumber);
    }
}
