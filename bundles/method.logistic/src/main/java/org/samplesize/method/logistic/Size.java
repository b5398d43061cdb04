package org.samplesize.method.logistic;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupSizes;

/** The size of a study: two groups, or one sample whose cases fall as they may. */
sealed interface Size {
    long total();

    /** Controls per case at the whole sizes. */
    double ratio();

    /** The ratio that was asked for or found best, before rounding to whole subjects. */
    double plannedRatio();

    /** "133 cases and 133 controls (266 in all)". */
    String words();

    /** Adds the sizes and whatever applies of ratio, cost and dropout. */
    void report(Result.Builder result);

    /** Where the design does not fix the groups, adds those expected from the share of cases, to the nearest subject. */
    default void reportExpected(Result.Builder result, double risk) {}

    /** For the protocol, each with its leading space. May be empty. */
    String sentences();

    record Groups(Allocation allocation, double plannedRatio) implements Size {
        static Groups of(Allocation allocation, Inputs inputs) {
            double whole =
                    (double) allocation.sizes().controls() / allocation.sizes().cases();
            return new Groups(allocation, CaseControlOptions.fixedRatio(inputs).orElse(whole));
        }

        GroupSizes sizes() {
            return allocation.sizes();
        }

        @Override
        public long total() {
            return sizes().total();
        }

        @Override
        public double ratio() {
            return (double) sizes().controls() / sizes().cases();
        }

        @Override
        public String words() {
            return allocation.words();
        }

        @Override
        public void report(Result.Builder result) {
            allocation.report(result);
        }

        @Override
        public String sentences() {
            return allocation.sentences();
        }
    }

    /** Its ratios are nominal: see {@link Signals#at}. */
    record Cohort(long total, Optional<Dropout> dropout) implements Size {
        @Override
        public double ratio() {
            return 1;
        }

        @Override
        public double plannedRatio() {
            return 1;
        }

        @Override
        public String words() {
            return Prose.count(total, "subject");
        }

        @Override
        public void report(Result.Builder result) {
            result.told("total", "Subjects in all", Value.of(total));
            dropout.ifPresent(lost -> lost.report(result, "total", "Subjects", total));
        }

        @Override
        public void reportExpected(Result.Builder result, double risk) {
            long cases = Math.round(total * risk);
            result.value("cases", "Expected cases", Value.of(cases))
                    .value("controls", "Expected non-cases", Value.of(total - cases));
        }

        @Override
        public String sentences() {
            return dropout.map(lost -> lost.sentence(Prose.count(lost.enrol(total), "subject")))
                    .orElse("");
        }
    }
}
