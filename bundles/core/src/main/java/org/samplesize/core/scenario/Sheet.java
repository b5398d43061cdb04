package org.samplesize.core.scenario;

import java.util.List;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;

/**
 * A calculation with all of its scenarios.
 *
 * @param varied the options that differ between the scenarios
 */
public record Sheet(Calculation calculation, List<String> varied, List<Scenario> scenarios) {
    public Sheet {
        varied = List.copyOf(varied);
        scenarios = List.copyOf(scenarios);
    }

    public boolean isGrid() {
        return !varied.isEmpty();
    }

    public Scenario first() {
        return scenarios.get(0);
    }

    public String headline() {
        if (!isGrid()) {
            return first().result().map(Result::headline).orElse("No answer: " + first().status());
        }
        long unanswered = scenarios.stream()
                .filter(scenario -> scenario.result().isEmpty())
                .count();
        return Prose.count(scenarios.size(), "scenario")
                + (unanswered == 0 ? "" : ", " + Prose.whole(unanswered) + " without an answer");
    }

    /** The method's curves, or for a grid the answer against what was varied. */
    public List<Curve> curves() {
        return isGrid()
                ? GridChart.of(this).stream().toList()
                : first().result().map(Result::curves).orElse(List.of());
    }
}
