package org.queuesplit.internal.xlsx.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Mends the dates in a workbook's properties. POI rejects the whole workbook for a malformed one, as SAS writes. */
final class PropertyDates {
    private static final String TERMS = "http://purl.org/dc/terms/";
    private static final Set<String> DATES = Set.of("created", "modified", "lastPrinted");
    private static final Pattern LOOSE = Pattern.compile(
            "([1-9]\\d{3})-(\\d\\d?)-(\\d\\d?)(?:[T ] ?(\\d\\d?): ?(\\d\\d?)(?:: ?(\\d\\d?)(?:[.,]\\d+)?)?)? ?(Z|[-+]\\d\\d(?::?\\d\\d)?)?");

    private PropertyDates() {}

    static boolean areIn(String part) {
        return part.toLowerCase(Locale.ROOT).matches("docprops/core\\d*\\.xml|.*\\.psmdcp");
    }

    /** Returns the part with each date in the standard form, or without it if it has no clear meaning. */
    static byte[] mend(byte[] part) throws IOException, UnreadableFileException {
        SizeLimits.checkHeap(part.length * SizeLimits.BYTES_PER_NODE / 4, 1);
        Document document;
        try {
            document = XmlTree.parse(new InputSource(new ByteArrayInputStream(part)));
        } catch (SAXException e) {
            throw UnreadableFileException.damaged();
        }
        Node before = document.cloneNode(true);
        for (Element property : XmlTree.children(document.getDocumentElement())) {
            if (DATES.contains(property.getLocalName())) {
                standard(property.getTextContent())
                        .ifPresentOrElse(
                                date -> set(property, date),
                                () -> document.getDocumentElement().removeChild(property));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        return !document.isEqualNode(before) && StreamHelper.saveXmlInStream(document, out) ? out.toByteArray() : part;
    }

    private static void set(Element property, String date) {
        property.setTextContent(date);
        if (TERMS.equals(property.getNamespaceURI())) {
            property.setPrefix("dcterms");
            property.setAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi:type", "dcterms:W3CDTF");
        }
    }

    private static Optional<String> standard(String text) {
        Matcher date = LOOSE.matcher(text.strip());
        if (!date.matches()) {
            return Optional.empty();
        }
        int[] parts = new int[7];
        for (int i = 1; i < parts.length; i++) {
            parts[i] = Integer.parseInt(Objects.requireNonNullElse(date.group(i), "0"));
        }
        try {
            ZoneOffset zone = ZoneOffset.of(Objects.requireNonNullElse(date.group(7), "Z"));
            return Optional.of(OffsetDateTime.of(parts[1], parts[2], parts[3], parts[4], parts[5], parts[6], 0, zone)
                            .toInstant()
                            .toString())
                    .filter(instant -> !instant.startsWith("+"));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
