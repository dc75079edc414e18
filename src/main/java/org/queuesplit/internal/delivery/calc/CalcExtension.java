package org.queuesplit.internal.delivery.calc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.queuesplit.internal.delivery.web.WebFile;
import org.queuesplit.internal.wording.Product;

/** Packs the .oxt file. The build runs it, once the jar is made. */
public final class CalcExtension {
    private static final String MANIFEST = """
            <?xml version="1.0" encoding="UTF-8"?>
            <manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
              <manifest:file-entry manifest:full-path="types.idl" manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
              <manifest:file-entry manifest:full-path="queuesplit.components" manifest:media-type="application/vnd.sun.star.uno-components"/>
              <manifest:file-entry manifest:full-path="CalcAddIns.xcu" manifest:media-type="application/vnd.sun.star.configuration-data"/>
              <manifest:file-entry manifest:full-path="Addons.xcu" manifest:media-type="application/vnd.sun.star.configuration-data"/>
            </manifest:manifest>
            """;

    private static final String DESCRIPTION = """
            <?xml version="1.0" encoding="UTF-8"?>
            <description xmlns="http://openoffice.org/extensions/description/2006" xmlns:xlink="http://www.w3.org/1999/xlink">
              <identifier value="org.queuesplit.calc"/>
              <version value="%s"/>
              <display-name><name lang="en">queuesplit: the best split of work (needs Java 17 or later)</name></display-name>
              <icon><default xlink:href="icon-32.png"/></icon>
            </description>
            """.formatted(Product.VERSION);

    private static final String COMPONENTS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <components xmlns="http://openoffice.org/2010/uno-components">
              <component loader="com.sun.star.loader.Java2" uri="component.jar">
                <implementation name="%1$s"><service name="%1$s"/></implementation>
                <implementation name="%2$s"><service name="%2$s"/></implementation>
              </component>
            </components>
            """.formatted(CalcFunctions.SERVICE, CalcMenu.SERVICE);

    /** UNO-Type-Path goes to a class loader that all extensions share, so it holds our one interface and no library. */
    private static final String COMPONENT_MANIFEST = """
            Manifest-Version: 1.0
            RegistrationClassName: %s
            Class-Path: queuesplit.jar
            UNO-Type-Path: types.jar
            """.formatted(CalcRegistration.class.getName());

    private CalcExtension() {}

    /** Takes the jar, the folder of licences, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        Map.of(
                        "META-INF/manifest.xml",
                        MANIFEST,
                        "description.xml",
                        DESCRIPTION,
                        "queuesplit.components",
                        COMPONENTS,
                        "types.idl",
                        CalcConfiguration.types(),
                        "CalcAddIns.xcu",
                        CalcConfiguration.functions(),
                        "Addons.xcu",
                        CalcConfiguration.menu())
                .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        Stream.of("icon-16.png", "icon-32.png")
                .forEach(icon -> files.put(icon, WebFile.read(icon).bytes()));
        files.put("queuesplit.jar", Files.readAllBytes(Path.of(arguments[0])));
        files.put("component.jar", zip(Map.of("META-INF/MANIFEST.MF", COMPONENT_MANIFEST.getBytes(UTF_8))));
        String type = "/" + XFunctions.class.getName().replace('.', '/') + ".class";
        try (InputStream in = requireNonNull(XFunctions.class.getResourceAsStream(type))) {
            files.put("types.jar", zip(Map.of(type.substring(1), in.readAllBytes())));
        }
        Path licences = Path.of(arguments[1]);
        try (Stream<Path> all = Files.walk(licences)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(
                        "licenses/" + licences.relativize(file).toString().replace('\\', '/'),
                        Files.readAllBytes(file));
            }
        }
        Files.write(Path.of(arguments[2]), zip(files));
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                // A fixed time keeps the build reproducible.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
