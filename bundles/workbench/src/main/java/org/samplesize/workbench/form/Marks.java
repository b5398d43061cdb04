package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Each form's {@link Provenance} as lines of text, for a study file or a draft:
 *
 * <pre>
 * example prior = 3,,4,12
 * source 1
 * carried prior = 12.9,19.3,25,75 from source 1
 * </pre>
 *
 * Each line repeats the option's value, so that it lapses if someone changes that value in the file.
 */
final class Marks {
    private static final Pattern EXAMPLE = Pattern.compile("example (\\S+) = (.+)");
    private static final Pattern CARRIED = Pattern.compile("carried (\\S+) = (.+) from (source \\d+)");

    private Marks() {}

    /** The lines for these options of one of the forms. */
    static List<String> write(Form form, Set<String> options, List<Form> forms) {
        List<String> lines = new ArrayList<>();
        Provenance provenance = form.state().provenance();
        provenance.examples().forEach((option, cells) -> {
            if (options.contains(option)) {
                lines.add("example " + option + " = " + String.join(",", cells));
            }
        });
        if (forms.stream()
                .flatMap(other -> other.carried().stream())
                .anyMatch(carried -> carried.source().equals(form))) {
            lines.add(sourceLine(form, forms));
        }
        form.carried()
                .filter(carried -> forms.contains(carried.source()))
                .ifPresent(carried -> new TreeMap<>(carried.options())
                        .forEach((option, text) -> lines.add(
                                "carried " + option + " = " + text + " from " + sourceLine(carried.source(), forms))));
        return lines;
    }

    /** Gives each form the provenance that its lines state. A line that cannot be understood is passed over. */
    static void read(List<Form> forms, List<List<String>> lines) {
        Map<String, Form> byLine = new HashMap<>();
        for (int i = 0; i < forms.size(); i++) {
            for (String line : lines.get(i)) {
                byLine.putIfAbsent(line, forms.get(i));
            }
        }
        for (int i = 0; i < forms.size(); i++) {
            forms.get(i).become(forms.get(i).state().with(provenance(lines.get(i), byLine)));
        }
    }

    private static Provenance provenance(List<String> lines, Map<String, Form> byLine) {
        Provenance provenance = Provenance.NONE;
        Map<String, String> carriedOptions = new HashMap<>();
        for (String line : lines) {
            Matcher example = EXAMPLE.matcher(line);
            Matcher carried = CARRIED.matcher(line);
            Form source = carried.matches() ? byLine.get(carried.group(3)) : null;
            if (example.matches()) {
                provenance = provenance.withExample(
                        example.group(1), List.of(example.group(2).split(",", -1)));
            } else if (source != null) {
                carriedOptions.put(carried.group(1), carried.group(2));
                provenance = provenance.carrying(source, Map.copyOf(carriedOptions));
            }
        }
        return provenance;
    }

    private static String sourceLine(Form source, List<Form> forms) {
        return "source " + (forms.indexOf(source) + 1);
    }
}
