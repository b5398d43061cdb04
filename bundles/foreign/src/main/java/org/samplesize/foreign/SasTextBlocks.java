package org.samplesize.foreign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Mends a SAS file for Parso. The names and formats of columns are in blocks of text, each of which states a length a little
 * short of its own. SAS leaves the rest empty, but ReadStat, which R's haven uses, fills it. Parso reads only the stated
 * length, and so would lose the last columns.
 */
final class SasTextBlocks {
    /** The first word of a block of text. */
    private static final int SIGNATURE = -3;

    /**
     * Byte 32 of the header has this value if the file's words have 8 bytes. Byte 35 has it if the header has 4 bytes of
     * padding.
     */
    private static final int SET = 0x33;

    private SasTextBlocks() {}

    /** Makes each block on the pages before the rows state its whole length. It changes the bytes in place. */
    static void stateWholeLengths(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(bytes[37] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = bytes[32] == SET ? Long.BYTES : Integer.BYTES;
        int padding = bytes[35] == SET ? 4 : 0;
        int headerLength = file.getInt(196 + padding);
        int pageLength = file.getInt(200 + padding);
        Bytes.require(headerLength > 0 && pageLength > 0, "its header and pages have a length");
        // A page starts with four words, and then has 8 bytes for its type and two counts. A pointer of three words
        // to each of its parts follows. The loop ends at the first page whose type is not 0.
        for (int page = headerLength;
                page <= bytes.length - pageLength && file.getShort(page + 4 * word) == 0;
                page += pageLength) {
            int parts = file.getShort(page + 4 * word + 4);
            for (int part = 0; part < parts; part++) {
                int pointer = page + 4 * word + 8 + part * 3 * word;
                long offset = wordAt(file, pointer, word);
                long length = wordAt(file, pointer + word, word);
                boolean isCompressed = file.get(pointer + 2 * word) != 0;
                if (isCompressed || length <= word) {
                    continue;
                }
                Bytes.require(offset >= 0 && offset <= pageLength - length, "a part lies within its page");
                int start = page + (int) offset;
                if (wordAt(file, start, word) == SIGNATURE) {
                    file.putShort(start + word, (short) Math.min(Short.MAX_VALUE, length - word));
                }
            }
        }
    }

    private static long wordAt(ByteBuffer file, int offset, int word) {
        return word == Long.BYTES ? file.getLong(offset) : file.getInt(offset);
    }
}
