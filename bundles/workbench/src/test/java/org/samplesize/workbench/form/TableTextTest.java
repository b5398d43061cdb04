package org.samplesize.workbench.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

class TableTextTest {
    private static Table table(String... cells) {
        return Table.of("t", "T", List.of(cells)).column("c", "C", Value::of).build();
    }

    @Test
    void noCellIsAFormulaWhereverASpreadsheetSplitsIt() {
        assertThat(TableText.csv(table("=1+1", "a;=2", "-1-1", "-0.5")).lines())
                .containsExactly("\"C\"", "\"'=1+1\"", "\"a;'=2\"", "\"'-1-1\"", "\"-0.5\"");
    }

    @Test
    void htmlHoldsNoMarkupOfTheUsersAndOnlyAscii() {
        assertThat(TableText.html(table("<b>caf\u00e9 & tea"))).contains("<td>&lt;b&gt;caf&#233; &amp; tea</td>");
    }
}
