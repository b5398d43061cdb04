package org.samplesize.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The XML parts of an xlsx file. Elements and attributes go by their local names, so Strict OOXML, which differs in its
 * namespaces, reads like the usual kind.
 */
final class XlsxPackage implements Closeable {
    /** How a character that XML cannot hold is written: _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLInputFactory parsers = new InputFactoryImpl();
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Receives each element as it starts, and may read on to its end. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    /** A link from one part to another. The type is the last word of its address, such as "worksheet". */
    record Link(String id, String type, String part) {}

    XlsxPackage(byte[] bytes) throws IOException {
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        Collections.list(zip.getEntries())
                .forEach(entry -> parts.put(entry.getName().replace('\\', '/'), entry));
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Checks the unpacked size, as declared and then as it really is, and that no part is damaged. */
    void check(LongConsumer sizeLimit) throws IOException {
        sizeLimit.accept(
                parts.values().stream().mapToLong(ZipArchiveEntry::getSize).sum());
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipArchiveEntry entry : parts.values()) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                    unpacked += count;
                    sizeLimit.accept(unpacked);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " fails its checksum");
                }
            }
        }
    }

    void read(String part, Visitor visitor) throws IOException {
        readWhile(part, () -> true, visitor);
    }

    void readWhile(String part, BooleanSupplier wanted, Visitor visitor) throws IOException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("there is no part " + part);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = parsers.createXMLStreamReader(in);
            while (xml.hasNext() && wanted.getAsBoolean()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** The links of a part, or with an empty name those of the package. */
    List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            String type = attribute(xml, "Type");
            String target = attribute(xml, "Target");
            links.add(new Link(
                    attribute(xml, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    target.startsWith("/") ? target.substring(1) : (folder + target).replaceAll("[^/]+/\\.\\./", "")));
        });
        return links;
    }

    /** The attribute's value, or empty text if the element has none of that name. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isSet(XMLStreamReader xml, String flag) {
        String value = attribute(xml, flag);
        return value.equals("1") || value.equals("true");
    }

    /** Reads to the end of an element, and tells the visitor of each child. The visitor reads to that child's end. */
    static void children(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(xml.getLocalName(), xml);
            }
        }
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
    }

    /** A string that may be in runs of different fonts. Its phonetic guides are left out. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        children(xml, (element, child) -> {
            if (element.equals("r")) {
                children(child, (part, run) -> addText(text, part, run));
            } else {
                addText(text, element, child);
            }
        });
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static void addText(StringBuilder text, String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("t")) {
            text.append(xml.getElementText());
        } else {
            skip(xml);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
