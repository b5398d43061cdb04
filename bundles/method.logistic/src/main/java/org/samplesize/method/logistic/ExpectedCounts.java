package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.OddsRatios;

/** The table of subjects that a study is expected to hold. */
final class ExpectedCounts {
    private ExpectedCounts() {}

    /** Where the design does not fix the groups: those expected from the share of cases, to the nearest subject. */
    static void reportGroups(Result.Builder result, long total, double risk) {
        long cases = Math.round(total * risk);
        result.value("cases", "Expected cases", Value.of(cases))
                .value("controls", "Expected non-cases", Value.of(total - cases));
    }

    /** Of one binary exposure, from the shares of all subjects. The others are the "Controls" or "Non-cases". */
    static Table of(TwoByTwo shares, long total, String others) {
        return new Table(
                "cells",
                "Expected numbers of subjects",
                List.of(
                        new Table.Column("group", "Group"),
                        new Table.Column("cases", "Cases"),
                        new Table.Column("controls", others)),
                List.of(
                        List.of(Value.of("exposed"), Value.of(shares.a() * total), Value.of(shares.c() * total)),
                        List.of(Value.of("unexposed"), Value.of(shares.b() * total), Value.of(shares.d() * total))));
    }

    /** The table for two factors, with the odds ratio of each group. */
    static Table of(Cells shares, OddsRatios effects, long total, String others) {
        List<String> groups = List.of("neither", "exposure only", "gene only", "both");
        List<List<Value>> rows = new ArrayList<>();
        for (int i = 0; i < Cells.COUNT; i++) {
            rows.add(List.of(
                    Value.of(groups.get(i)),
                    Value.of(shares.cases(i) * total),
                    Value.of(shares.controls(i) * total),
                    Value.of(effects.inCell(i))));
        }
        return new Table(
                "cells",
                "Expected numbers of subjects",
                List.of(
                        new Table.Column("group", "Group"),
                        new Table.Column("cases", "Cases"),
                        new Table.Column("controls", others),
                        new Table.Column("odds-ratio", "Odds ratio")),
                rows);
    }
}
