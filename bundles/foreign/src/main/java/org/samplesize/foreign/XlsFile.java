package org.samplesize.foreign;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.samplesize.tables.CellText;
import org.samplesize.tables.NumberFormats;
import org.samplesize.tables.Sheet;

/**
 * A workbook of Excel 97 to 2003. POI unpacks it and parses the records that bear on cells. POI's own model of a workbook is
 * not used, since it holds an object for every cell of every sheet.
 */
final class XlsFile {
    private static final String STREAM = "Workbook";
    private static final int SECTOR = 512;

    /** How far, in bytes, a sound file's table of sectors may reach beyond its end. POI allocates all that it reaches. */
    private static final int SPARE_SECTORS = 16 << 20;

    private final DocumentEntry stream;
    private final NumberFormats formats = new NumberFormats();
    private SSTRecord strings = new SSTRecord();

    /** Receives one record, of which it may read as much as it likes. It returns whether to go on. */
    interface Records {
        boolean take(RecordInputStream record) throws IOException;
    }

    private XlsFile(DocumentEntry stream) {
        this.stream = stream;
    }

    /** The worksheets. There are none if the file has a password, is older than Excel 97, or is no workbook. */
    static List<Sheet> sheets(byte[] bytes) throws IOException {
        long reach = BATBlock.calculateMaximumSize(new HeaderBlock(new ByteArrayInputStream(bytes)));
        Bytes.require(reach <= (long) bytes.length + SPARE_SECTORS, "its table of sectors fits the file");
        // The file system is all in memory, so it has nothing to close.
        DirectoryNode root = new POIFSFileSystem(new ByteArrayInputStream(bytes)).getRoot();
        if (root.hasEntryCaseInsensitive(STREAM)
                && root.getEntryCaseInsensitive(STREAM) instanceof DocumentEntry stream) {
            return new XlsFile(stream).sheets();
        }
        // POI fills a last sector that is cut short with zeros, which may wipe the workbook from the directory.
        Bytes.require(bytes.length % SECTOR == 0, "its last sector is whole");
        return List.of();
    }

    private List<Sheet> sheets() throws IOException {
        List<BoundSheetRecord> listed = new ArrayList<>();
        read(0, record -> {
            switch (record.getSid()) {
                case BoundSheetRecord.sid -> listed.add(new BoundSheetRecord(record));
                case SSTRecord.sid -> strings = new SSTRecord(record);
                case ExtendedFormatRecord.sid -> formats.addStyle(new ExtendedFormatRecord(record).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(record);
                    formats.define(format.getIndexCode(), format.getFormatString());
                }
                case DateWindow1904Record.sid -> {
                    if (new DateWindow1904Record(record).getWindowing() == 1) {
                        formats.countFrom1904();
                    }
                }
                default -> {}
            }
            // What follows a password's record is encrypted, and the list of sheets is among it.
            return record.getSid() != FilePassRecord.sid;
        });
        List<Sheet> sheets = new ArrayList<>();
        for (BoundSheetRecord sheet : listed) {
            try (InputStream in = open(sheet.getPositionOfBof())) {
                if (start(new RecordInputStream(in)).getType() == BOFRecord.TYPE_WORKSHEET) {
                    sheets.add(new XlsSheet(this, sheet));
                }
            }
        }
        return sheets;
    }

    /** Passes on the records of the part that starts at an offset, without those of the charts that are nested in it. */
    void read(int offset, Records records) throws IOException {
        try (InputStream in = open(offset)) {
            RecordInputStream record = new RecordInputStream(in);
            start(record);
            int depth = 1;
            while (depth > 0) {
                Bytes.require(record.hasNextRecord(), "each part has an end");
                record.nextRecord();
                Bytes.require(record.getSid() != 0, "each record has a type");
                if (record.getSid() == BOFRecord.sid) {
                    depth++;
                } else if (record.getSid() == EOFRecord.sid) {
                    depth--;
                } else if (depth == 1 && !records.take(record)) {
                    return;
                }
                record.readRemainder();
            }
        }
    }

    String string(int index) {
        return strings.getString(index).getString();
    }

    String number(double value, int style) {
        return formats.text(CellText.number(value), style);
    }

    private InputStream open(int offset) throws IOException {
        InputStream in = new DocumentInputStream(stream);
        in.skipNBytes(offset);
        return in;
    }

    private static BOFRecord start(RecordInputStream record) throws IOException {
        Bytes.require(record.hasNextRecord() && record.getNextSid() == BOFRecord.sid, "each part has a start");
        record.nextRecord();
        BOFRecord start = new BOFRecord(record);
        record.readRemainder();
        return start;
    }
}
