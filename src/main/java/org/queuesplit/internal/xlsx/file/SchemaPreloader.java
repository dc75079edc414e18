package org.queuesplit.internal.xlsx.file;

import static java.util.Objects.requireNonNull;

import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;

/** Reading the index of POI's schemas is the longest step of a short run, and can go on while the arguments are parsed. */
public final class SchemaPreloader {
    private SchemaPreloader() {}

    public static void loadInBackground() {
        Thread loader = new Thread(() -> requireNonNull(CTWorkbook.type), "schemas");
        loader.setDaemon(true);
        loader.start();
    }
}
