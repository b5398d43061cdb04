package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DataSetsTest {
    /** A data set of two columns in which every cell has the same text. */
    private record Repeated(long rows, String cell) implements DataSet {
        @Override
        public List<Variable> variables() {
            return List.of(Variable.plain("a"), Variable.plain("b"));
        }

        @Override
        public void copy(Consumer<List<String>> sink) {
            for (long row = 0; row < rows; row++) {
                sink.accept(List.of(cell, cell));
            }
        }

        @Override
        public boolean guessedEncoding() {
            return false;
        }
    }

    @Test
    void theLimitsOfOtherFilesHold() throws IOException {
        Limits limits = new Limits(10, 100, 1000, 1000);
        assertThat(DataSets.read("my.file", new Repeated(10, "1"), limits).rows())
                .isEqualTo(10);
        assertThatThrownBy(() -> DataSets.read("my.file", new Repeated(11, "1"), limits))
                .hasMessageContaining("10 rows");
        assertThatThrownBy(() -> DataSets.read("my.file", new Repeated(6, "1"), new Limits(10, 11, 1000, 1000)))
                .hasMessageContaining("11 cells");
        assertThatThrownBy(() -> DataSets.read("my.file", new Repeated(10, "x".repeat(51)), limits))
                .hasMessageContaining("unpacks to more than");
        assertThatThrownBy(() -> DataSets.read("my.file", new Repeated(0, "1"), limits))
                .hasMessageContaining("no rows");
    }
}
