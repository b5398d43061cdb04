package org.samplesize.workbench.form;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.samplesize.api.input.Parameter;

/** Titles by which a study's tabs can be told apart. */
public final class TabTitles {
    private static final int LONGEST_PART = 30;

    private TabTitles() {}

    /** The form's number and title. If another has that title too, the input that best sets it apart follows. */
    public static String of(Form form, List<Form> forms) {
        String title = form.title();
        List<Form> namesakes = forms.stream()
                .filter(other ->
                        other.method().equals(form.method()) && other.title().equals(title))
                .toList();
        ToLongFunction<Parameter<?>> differing = parameter -> namesakes.stream()
                .filter(other -> !other.text(parameter).equals(form.text(parameter)))
                .count();
        String difference = form.inUse().stream()
                .filter(parameter -> differing.applyAsLong(parameter) > 0)
                .max(Comparator.comparingLong(differing))
                .map(parameter -> ": " + shortened(FormWording.setting(form, parameter)))
                .orElse("");
        return (forms.indexOf(form) + 1) + ". " + shortened(title) + difference;
    }

    /** The text without its middle if it is long, since similar names tend to differ at their ends. */
    private static String shortened(String text) {
        return text.length() <= LONGEST_PART + 1
                ? text
                : text.substring(0, LONGEST_PART / 2) + "\u2026" + text.substring(text.length() - LONGEST_PART / 2);
    }
}
