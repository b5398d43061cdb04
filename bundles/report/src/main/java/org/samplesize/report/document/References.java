package org.samplesize.report.document;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;

/** The works that a report cites. */
final class References {
    private static final Pattern AUTHORS_AND_YEAR = Pattern.compile("^(\\p{Lu}[^()]*?) (\\(\\d{4}\\))");

    private final Set<String> cited = new TreeSet<>();

    /** The paragraph, with each citation in brief. If it has none, all the method's sources are listed. */
    String cite(List<Sentence> sentences, List<String> citations) {
        List<String> works = sentences.stream()
                .flatMap(sentence -> sentence.citation().stream())
                .map(Citation::full)
                .toList();
        if (works.isEmpty()) {
            return citeInPlainText(Sentence.join(sentences), citations);
        }
        cited.addAll(works);
        return sentences.stream().map(Sentence::briefText).collect(Collectors.joining(" "));
    }

    /** For a paragraph of plain text, such as a plugin's: finds the method's citations in it, and shortens them. */
    private String citeInPlainText(String paragraph, List<String> citations) {
        List<String> used = citations.stream().filter(paragraph::contains).toList();
        cited.addAll(used.isEmpty() ? citations : used);
        String text = paragraph;
        for (String citation : used) {
            text = text.replace(citation, shortened(citation));
        }
        return text;
    }

    void write(Page page) {
        if (!cited.isEmpty()) {
            page.heading(2, "References");
            cited.forEach(citation -> page.note(new Note(citation, /* warning= */ false)));
        }
    }

    private static String shortened(String citation) {
        Matcher start = AUTHORS_AND_YEAR.matcher(citation);
        if (!start.find()) {
            return citation;
        }
        List<String> surnames = Arrays.stream(start.group(1).split(", ", -1))
                .map(author -> author.replaceFirst(" [\\p{Lu}-]+$", ""))
                .toList();
        return (surnames.size() > 2 ? surnames.get(0) + " et al." : Prose.all(surnames)) + " " + start.group(2)
                + (citation.endsWith(".") ? "." : "");
    }
}
