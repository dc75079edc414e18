package org.queuesplit.internal.xlsx.file;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;

/** A workbook's digital signatures, which any change voids. That of its macros covers only them, and stays. */
final class Signatures {
    private Signatures() {}

    /** Removes them, as Excel does on editing, and returns whether there were any. */
    static boolean remove(OPCPackage file) {
        List<PackagePart> parts = file.getPartsByName(Pattern.compile("(?i)/_xmlsignatures/[^/]+"));
        file.getRelationshipsByType(PackageRelationshipTypes.DIGITAL_SIGNATURE_ORIGIN)
                .forEach(link -> file.removeRelationship(link.getId()));
        boolean signed = parts.stream().anyMatch(part -> part.getContentType().contains("xmlsignature"));
        parts.forEach(file::removePart);
        return signed;
    }
}
