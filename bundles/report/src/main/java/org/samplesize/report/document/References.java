package org.samplesize.report.document;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Sentence;

/** The works that a report cites. */
final class References {

    private final Set<String> cited = new TreeSet<>();

    /** The paragraph, with each citation in brief. If it has none, all the method's sources are listed. */
    String cite(List<Sentence> sentences, List<String> citations) {
        List<String> works = sentences.stream()
                .flatMap(sentence -> sentence.citation().stream())
                .map(Citation::full)
                .toList();
        cited.addAll(works.isEmpty() ? citations : works);
        return sentences.stream().map(Sentence::briefText).collect(Collectors.joining(" "));
    }

    void write(Page page) {
        if (!cited.isEmpty()) {
            page.heading(2, "References");
            cited.forEach(citation -> page.note(new Note(citation, /* warning= */ false)));
        }
    }
}
