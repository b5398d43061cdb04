package org.samplesize.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.InvalidInputException;

/** Fuzzes each decoder. Set fuzz.trials for a longer run. */
class DamageTest {
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 400);

    /** A file that is shorter than this cannot be recognised, and is refused as some other kind. */
    private static final int SIGNATURE = 16;

    private static final byte[] EXTREMES = {0, 1, 0x7F, (byte) 0x80, (byte) 0xFF};

    static Stream<String> files() {
        return Stream.of(
                "kinds-8.dta",
                "kinds-13.dta",
                "kinds-15.dta",
                "kinds.sav",
                "kinds-plain.sav",
                "coded.sav",
                "kinds.sas7bdat",
                "pairs.xls");
    }

    /** Some cuts lose nothing but padding. A Stata 8 file that loses exactly its last set of labels is still a sound file. */
    @ParameterizedTest
    @MethodSource("files")
    void aFileThatIsCutShortIsRefusedOrHasAllItsRows(String file) {
        byte[] whole = Samples.bytes(file);
        DataTable sound = Samples.read(whole);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            try {
                DataTable cut = Samples.read(Arrays.copyOf(whole, random.nextInt(SIGNATURE, whole.length)));
                assertThat(cut.rows()).isEqualTo(sound.rows());
                assertThat(cut.cells(cut.rows() - 1)).isEqualTo(sound.cells(sound.rows() - 1));
            } catch (BadValueException refusal) {
                assertThat(refusal).hasMessageContainingAll("my.file", "cut short");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(TRIALS * 3 / 4);
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileWithWrongBytesIsReadOrRefusedByName(String file) {
        byte[] whole = Samples.bytes(file);
        // Much of each file is padding of zeros and spaces, so the damage is put near the other bytes.
        int[] places = IntStream.range(0, whole.length - 3)
                .filter(i -> whole[i] != 0 && whole[i] != ' ')
                .toArray();
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = whole.clone();
            for (int left = random.nextInt(1, 4); left > 0; left--) {
                bytes[places[random.nextInt(places.length)] + random.nextInt(4)] =
                        random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : (byte) random.nextInt();
            }
            try {
                DataTable table = Samples.read(bytes);
                assertThat(table.cells(table.rows() - 1)).hasSameSizeAs(table.columnNames());
                table.columnNames().forEach(name -> Samples.labels(table, name));
            } catch (BadValueException | InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("my.file");
            }
        }
    }
}
