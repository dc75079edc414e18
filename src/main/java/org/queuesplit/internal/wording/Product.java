package org.queuesplit.internal.wording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** What the product calls itself in the files it writes. */
public final class Product {
    public static final String VERSION = version();

    /** Starts a line near the top of every sheet that we write. Saved workbooks depend on it. */
    public static final String SHEET_STAMP = "Written by queuesplit";

    private Product() {}

    private static String version() {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream("product.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
