package org.samplesize.foreign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.util.CellRangeAddress;
import org.samplesize.tables.FileRow;
import org.samplesize.tables.MergedCells;
import org.samplesize.tables.Sheet;

/** One sheet of an xls file. */
record XlsSheet(XlsFile file, BoundSheetRecord entry) implements Sheet {
    private static final int MOST_ROWS = 65_536;
    private static final int MOST_COLUMNS = 256;
    private static final String ERROR = "#VALUE!";

    /** The records that hold the values of cells. Each starts with the number of its row. */
    private static final Set<Short> VALUES = Set.of(
            LabelSSTRecord.sid,
            LabelRecord.sid,
            NumberRecord.sid,
            RKRecord.sid,
            MulRKRecord.sid,
            BoolErrRecord.sid,
            FormulaRecord.sid);

    @Override
    public String name() {
        return entry.getSheetname();
    }

    @Override
    public boolean isVisible() {
        return !entry.isHidden() && !entry.isVeryHidden();
    }

    @Override
    public List<FileRow> firstRows(int most) throws IOException {
        Gathering cells = new Gathering();
        file.read(entry.getPositionOfBof(), record -> {
            cells.take(record);
            return cells.open.size() <= most;
        });
        return cells.open.entrySet().stream()
                .limit(most)
                .map(row -> FileRow.of(row.getKey() + 1L, row.getValue()))
                .toList();
    }

    /** A file may list its cells in any order, so a first pass counts each row's records, and tells when the row is whole. */
    @Override
    public void copy(MergedCells merged, Rows rows) throws IOException {
        Gathering cells = new Gathering();
        BitSet hidden = new BitSet();
        file.read(entry.getPositionOfBof(), record -> {
            if (record.getSid() == MergeCellsRecord.sid) {
                MergeCellsRecord areas = new MergeCellsRecord(record);
                for (int i = 0; i < areas.getNumAreas(); i++) {
                    CellRangeAddress area = areas.getAreaAt(i);
                    merged.add(area.getFirstRow() + 1, area.getLastRow() + 1, area.getFirstColumn());
                }
            } else if (record.getSid() == RowRecord.sid) {
                RowRecord row = new RowRecord(record);
                hidden.set(row.getRowNumber(), row.getZeroHeight());
            } else if (VALUES.contains(record.getSid())) {
                cells.expect(record);
            }
            return true;
        });
        file.read(entry.getPositionOfBof(), record -> {
            cells.take(record);
            cells.passOnWholeRows(rows, hidden);
            return true;
        });
        Bytes.require(cells.open.isEmpty(), "each formula that gives a text is followed by it");
    }

    /** The rows that are being put together from their records. Rows and columns count from 0. */
    private final class Gathering {
        private final NavigableMap<Integer, List<String>> open = new TreeMap<>();
        private final int[] recordsLeft = new int[MOST_ROWS];
        private int nextRow;

        /** Whether every formula holds 0 or nothing, as programs write in place of computing them. */
        private boolean formulasAreBlank = true;

        /** The formula whose text is in a record yet to come. */
        private Optional<FormulaRecord> awaitingText = Optional.empty();

        void expect(RecordInputStream record) {
            if (record.getSid() == FormulaRecord.sid) {
                FormulaRecord formula = new FormulaRecord(record);
                recordsLeft[formula.getRow()]++;
                formulasAreBlank &= isBlank(formula);
            } else {
                recordsLeft[record.readUShort()]++;
            }
        }

        void take(RecordInputStream record) {
            switch (record.getSid()) {
                case LabelSSTRecord.sid -> {
                    LabelSSTRecord cell = new LabelSSTRecord(record);
                    finish(cell.getRow(), cell.getColumn(), file.string(cell.getSSTIndex()));
                }
                case LabelRecord.sid -> {
                    LabelRecord cell = new LabelRecord(record);
                    finish(cell.getRow(), cell.getColumn(), cell.getValue());
                }
                case NumberRecord.sid -> {
                    NumberRecord cell = new NumberRecord(record);
                    finish(cell.getRow(), cell.getColumn(), file.number(cell.getValue(), cell.getXFIndex()));
                }
                case RKRecord.sid -> {
                    RKRecord cell = new RKRecord(record);
                    finish(cell.getRow(), cell.getColumn(), file.number(cell.getRKNumber(), cell.getXFIndex()));
                }
                case MulRKRecord.sid -> {
                    MulRKRecord run = new MulRKRecord(record);
                    for (int i = 0; i < run.getNumColumns(); i++) {
                        put(run.getRow(), run.getFirstColumn() + i, file.number(run.getRKNumberAt(i), run.getXFAt(i)));
                    }
                    recordsLeft[run.getRow()]--;
                }
                case BoolErrRecord.sid -> {
                    BoolErrRecord cell = new BoolErrRecord(record);
                    finish(
                            cell.getRow(),
                            cell.getColumn(),
                            cell.isError() ? ERROR : Boolean.toString(cell.getBooleanValue()));
                }
                case FormulaRecord.sid -> takeFormula(new FormulaRecord(record));
                case StringRecord.sid -> {
                    awaitingText.ifPresent(
                            cell -> finish(cell.getRow(), cell.getColumn(), new StringRecord(record).getString()));
                    awaitingText = Optional.empty();
                }
                default -> {}
            }
        }

        void passOnWholeRows(Rows rows, BitSet hidden) {
            for (; nextRow < MOST_ROWS && recordsLeft[nextRow] == 0; nextRow++) {
                List<String> cells = open.remove(nextRow);
                if (cells != null) {
                    rows.add(FileRow.of(nextRow + 1L, cells), hidden.get(nextRow));
                }
            }
        }

        private void takeFormula(FormulaRecord cell) {
            if (cell.hasCachedResultString()) {
                put(cell.getRow(), cell.getColumn(), "");
                awaitingText = Optional.of(cell);
            } else {
                finish(cell.getRow(), cell.getColumn(), formulasAreBlank ? NOT_COMPUTED : value(cell));
            }
        }

        private String value(FormulaRecord cell) {
            return switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> file.number(cell.getValue(), cell.getXFIndex());
                case BOOLEAN -> Boolean.toString(cell.getCachedBooleanValue());
                case ERROR -> ERROR;
                default -> "";
            };
        }

        /** Stores the one cell of a record. */
        private void finish(int row, int column, String text) {
            put(row, column, text);
            recordsLeft[row]--;
        }

        private void put(int row, int column, String text) {
            FileRow.set(
                    open.computeIfAbsent(row, unused -> new ArrayList<>()),
                    Objects.checkIndex(column, MOST_COLUMNS),
                    text);
        }
    }

    private static boolean isBlank(FormulaRecord cell) {
        return switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> cell.getValue() == 0 && cell.isCalcOnLoad();
            case STRING -> !cell.hasCachedResultString();
            default -> false;
        };
    }
}
