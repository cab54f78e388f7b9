package io.tailwater.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.tailwater.InputException;
import io.tailwater.Limit;
import io.tailwater.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Looks through a workbook before it is read. The reader trusts the sizes and addresses in a file, so that a small one
 * could otherwise take all of the memory or hours of time.
 */
final class WorkbookLimits {

    private static final long MAX_TEXT = 64 << 20;
    private static final int MAX_PARTS = 5_000;
    private static final int LONGEST_ADDRESS = 3;
    /** The reader gives each row room for the widest, and seeks each cell among all array formulas. */
    private static final long MAX_STEPS = 1_000_000_000;

    private static final XMLInputFactory XML = withoutEntities();

    private final String file;
    private boolean hasStyles;
    private int strings;
    private long lastStringUsed = -1;
    private long rows;
    private long cells;
    private long arrays;
    private int width;
    private int uncalculated;
    private String type = "";
    private boolean awaitsValue;

    private WorkbookLimits(String file) {
        this.file = file;
    }

    static WorkbookLimits check(SourceFile file) throws IOException, XMLStreamException {
        WorkbookLimits limits = new WorkbookLimits(file.name());
        try (ZipFile zip = ZipFile.builder().setByteArray(file.content()).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> nameOf(part).matches("xl/workbook\\d*\\.xml"))) {
                throw new InputException(
                        file.name() + ": " + TextDecoding.NOT_TEXT + " Of workbooks, only .xlsx is read.");
            }
            limits.checkSizes(parts);
            for (ZipArchiveEntry part : parts) {
                limits.scan(zip, part);
            }
        }
        if (limits.lastStringUsed >= limits.strings) {
            throw new IOException("A cell refers to a text that the workbook lacks");
        }
        return limits;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    /** How many formulas were saved without their result, as some programs other than spreadsheets do. */
    int uncalculated() {
        return uncalculated;
    }

    private void checkSizes(List<ZipArchiveEntry> parts) {
        double all = 0;
        double text = 0;
        for (ZipArchiveEntry part : parts) {
            all += part.getSize();
            text += nameOf(part).matches(".*(sharedstrings|styles|workbook|content_types).*") ? part.getSize() : 0;
        }
        long megabytes = Limit.UNZIPPED_MB.value();
        if (all > megabytes << 20 || text > MAX_TEXT || parts.size() > MAX_PARTS) {
            throw new InputException(file + ": unpacked, the workbook is over the limit of " + megabytes
                    + " MB, " + (MAX_TEXT >> 20) + " MB of distinct text or " + Wording.count(MAX_PARTS, "part")
                    + ". Remove the sheets, columns or rows that are not needed.");
        }
    }

    private void scan(ZipFile zip, ZipArchiveEntry part) throws IOException, XMLStreamException {
        String name = nameOf(part);
        hasStyles |= name.endsWith("styles.xml");
        try (InputStream whole = zip.getInputStream(part)) {
            InputStream declared = BoundedInputStream.builder()
                    .setInputStream(whole)
                    .setMaxCount(Math.max(0, part.getSize()))
                    .setPropagateClose(false)
                    .get();
            if (name.endsWith(".xml") && (name.contains("worksheets/") || name.contains("sharedstrings"))) {
                scan(XML.createXMLStreamReader(declared));
            }
            declared.transferTo(OutputStream.nullOutputStream());
            if (whole.read() >= 0) {
                throw new IOException("A part is larger than it is said to be");
            }
        }
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException {
        rows = 0;
        cells = 0;
        arrays = 0;
        width = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                enter(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && awaitsValue
                    && xml.getLocalName().equals("c")) {
                uncalculated++;
                awaitsValue = false;
            }
        }
        if (rows * width > MAX_STEPS || cells * arrays > MAX_STEPS) {
            throw new InputException(file + ": a sheet has too many array formulas or formatted empty cells to read."
                    + " Paste the table's values into a new workbook.");
        }
    }

    private void enter(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "si" -> strings++;
            case "row" -> rows++;
            case "c" -> enterCell(xml);
            case "f" -> {
                awaitsValue = type.isEmpty() || type.equals("n");
                arrays += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
            }
            case "v" -> {
                String value =
                        awaitsValue || type.equals("s") ? xml.getElementText().strip() : "";
                awaitsValue &= value.isEmpty();
                if (type.equals("s") && !value.isEmpty()) {
                    lastStringUsed = Math.max(lastStringUsed, Long.parseLong(value));
                }
            }
            default -> {}
        }
    }

    private void enterCell(XMLStreamReader xml) throws XMLStreamException {
        cells++;
        type = Objects.toString(xml.getAttributeValue(null, "t"), "");
        if (type.equals("d")) {
            throw new InputException(file + ": the workbook has the dates of Strict Open XML, which are not read."
                    + " Save it as an ordinary Excel workbook (.xlsx) or as CSV.");
        }
        String address = Objects.toString(xml.getAttributeValue(null, "r"), "");
        int column = 0;
        for (int i = 0; i < address.length() && !Character.isDigit(address.charAt(i)); i++) {
            char letter = address.charAt(i);
            if (i == LONGEST_ADDRESS || letter < 'A' || letter > 'Z') {
                throw new XMLStreamException("No sheet has the cell " + address);
            }
            column = column * 26 + letter - 'A' + 1;
        }
        width = Math.max(width, column);
    }

    private static String nameOf(ZipArchiveEntry part) {
        return part.getName().toLowerCase(Locale.ROOT);
    }

    private static XMLInputFactory withoutEntities() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
