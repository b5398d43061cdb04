package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.DataTable;

/** Text as R, Stata and people lay it out with spaces, and with quotation marks that no CSV parser expects. */
class AlignedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "set case dose\n  1    1  0.5\n  1    0    2\n 12    1   NA\n 12    0 high\n",
                "   set case dose\n1    1    1  0.5\n2    1    0    2\n3   12    1   .a\n4   12    0 high\n",
                "Doses in the second wave\n\nset  case  dose\n---  ----  ----\n1    1     0,5\n1    0     2\n12   1\n"
                        + "12   0     high\n\nSource: the clinic's own files\n",
                "set \tcase\t\tdose\n1\t1\t0.5\n 1\t\t0  2\n12\t1\t.\n12 0\t\t\thigh\n",
                "set  dose  case  remark\n  1   0.5     1  came late\n  1     2     0\n 12           1  ill, then well\n"
                        + " 12  high     0  none\n",
                "\"set\" \"dose\" \"case\"\n\"1\" 1 0.5 1\n\"2\" 1 2 0\n\"3\" 12  1\n\"4\" 12 \"high\" 0\n",
                "id  set  case  dose  remark\na   1    1     0.5   came late\nb   1    0     2     left early\n"
                        + "c   12   1     NA    no show\nd   12   0     high  all well\n",
                "set dose case\n1 0.5 1\n1 2 0\n12  1\n12 high 0\n",
                "\"set\" \"x\" \"case\" \"dose\"\n\"1\" 1  1 0.5\n\"2\" 1  0 2\n\"3\" 12  1 NA\n\"4\" 12  0 \"high\"\n",
                "\"set\" \"a \\\"b\\\"\" \"case\" \"dose\"\n1 \"5\\\" tall\" 1 0.5\n"
                        + "1 \"x\" 0 2\n12 \"\\\"\" 1 NA\n12 \"y\" 0 \"high\"\n",
                "\"set\",\"note\",\"case\",\"dose\"\n1,\"said \\\"no\\\", twice\",1,0.5\n1,\"two\nlines\",0,2\n12,\"C:\\\",1,NA\n"
                        + "12,x,0,high\n",
                "set,note,case,dose\n1,\"Bob\" said so,1,0.5\n1,5'11\",0,2\n12,\"open,1,\n12,#REF!,0,high\n"
            })
    void isTheSameTable(String text) {
        DataTable table = Tables.read(text);
        assertThat(Tables.labels(table, "set")).containsExactly("1", "1", "12", "12");
        assertThat(Tables.labels(table, "case")).containsExactly("1", "0", "1", "0");
        assertThat(Tables.labels(table, "dose")).containsExactly("0.5", "2", "?", "high");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,2\n3,\"4\n5,6\n", "a,b\n1,2\n3,\"4\"x\n5,6\n"})
    void aStrayQuotationMarkSpoilsItsColumnAlone(String text) {
        DataTable table = Tables.read(text);
        assertThat(Tables.labels(table, "a")).containsExactly("1", "3", "5");
        assertThatThrownBy(() -> table.column("b", Tables.COLUMN))
                .hasMessageContainingAll("my.file, row 3, column b", "quotation mark");
    }

    @Test
    void aHeadingMayHoldAnEscapedQuotationMark() {
        assertThat(Tables.read("\"set\"\t\"the \\\"dose\\\"\"\n1\t2\n").columnNames())
                .containsExactly("set", "the \"dose\"");
    }
}
