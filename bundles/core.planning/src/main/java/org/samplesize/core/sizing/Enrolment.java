package org.samplesize.core.sizing;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.Dropout;

/** How many must be enrolled for a size to be analysed. Without dropout the two are the same, and a result says nothing of it. */
public record Enrolment(Optional<Dropout> dropout) {
    public static Enrolment read(Inputs inputs) {
        return new Enrolment(Dropout.from(inputs));
    }

    public boolean losesSome() {
        return dropout.isPresent();
    }

    /** The number to enrol for so many to be analysed. */
    public long enrolled(long analysed) {
        return dropout.isPresent() ? dropout.get().enrol(analysed) : analysed;
    }

    /** Leads with those to enrol if some are lost. Each argument names a study: "418 subjects". */
    public String headline(String enrolled, String analysed) {
        return losesSome() ? Dropout.headline(enrolled, analysed) : analysed;
    }

    /** Declares the number to enrol as a main value of the result. */
    public void highlightEnrolled(Result.Builder result, String key, String heading) {
        result.main(enrolledKey(key), enrolledHeading(heading));
    }

    /** Declares the number to enrol as a main value, and then the number analysed if that differs. */
    public void highlight(Result.Builder result, String key, String heading) {
        highlightEnrolled(result, key, heading);
        if (losesSome()) {
            result.main(key, heading + " analysed");
        }
    }

    /** Declares the number to enrol as the answer that was sought. */
    public void declareAnswer(Result.Builder result, String key, String heading) {
        result.answer(enrolledKey(key), enrolledHeading(heading));
    }

    /** Adds {@code enrol-KEY} if some are lost. */
    public void report(Result.Builder result, String key, String heading, long analysed) {
        dropout.ifPresent(loss -> loss.report(result, key, heading, analysed));
    }

    /** The protocol's sentence on dropout, if there is any. The words name those to enrol: "418 subjects". */
    public List<Sentence> sentences(String enrolled) {
        return dropout.map(loss -> loss.allowance(enrolled)).stream().toList();
    }

    private String enrolledKey(String key) {
        return losesSome() ? "enrol-" + key : key;
    }

    private String enrolledHeading(String heading) {
        return losesSome() ? heading + " to enrol" : heading;
    }
}
