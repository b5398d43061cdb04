package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.Arrangement;
import org.samplesize.api.input.Heading;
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

    /** The form's items, by their headings. Under each, the everyday ones come first, in the order of the declaration. */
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
        items.sort(Comparator.comparing((FormItem item) -> item.anchor().heading())
                .thenComparing(item -> item.anchor().isAdvanced())
                .thenComparing(item -> form.signature().parameters().indexOf(item.anchor())));
        return items;
    }

    /**
     * Whether the item belongs on the form's first screen: it is one of the method's main options, or holds a value, or is an
     * everyday option that says what the study is, gives its size, or follows from a choice that the user made.
     */
    public boolean isMain(Form form) {
        Declaration method = form.method().declaration();
        return fields.stream()
                .anyMatch(field -> form.isFilled(field.parameter())
                        || !Collections.disjoint(field.rivals(), method.essentials())
                        || (!field.parameter().isAdvanced() && isEverydayAndNeeded(field.parameter(), method)));
    }

    /** The number of a table's rows. */
    public int rows(Form form) {
        return fields.stream()
                .mapToInt(field -> form.cells(field.parameter()).map(List::size).orElse(1))
                .max()
                .orElse(1);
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

    private static boolean isEverydayAndNeeded(Parameter<?> parameter, Declaration method) {
        Map<String, String> example = method.examples().get(0).options();
        boolean namesNoFurtherMainOptions =
                method.essentials().stream().allMatch(main -> example.containsKey(main.name()));
        return namesNoFurtherMainOptions
                || List.of(Heading.DESIGN, Heading.SIZE).contains(parameter.heading())
                || Applicability.inapplicable(method.signature(), example).contains(parameter.name());
    }
}
