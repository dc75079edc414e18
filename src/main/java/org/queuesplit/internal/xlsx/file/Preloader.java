package org.queuesplit.internal.xlsx.file;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.util.Calendar;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.queuesplit.internal.input.label.LabelParser;

/** Loads the slowest parts of a short run on other cores, while the arguments are parsed. */
public final class Preloader {
    private Preloader() {}

    public static void start() {
        inBackground(() -> requireNonNull(CTWorkbook.type));
        inBackground(() -> {
            // In the order of their use: for the dates in a zip, for reading, and for saving.
            requireNonNull(Calendar.getInstance());
            requireNonNull(LabelParser.COLUMNS);
            StreamHelper.saveXmlInStream(DocumentHelper.createDocument(), OutputStream.nullOutputStream());
        });
    }

    private static void inBackground(Runnable loading) {
        Thread loader = new Thread(loading, "preloader");
        loader.setDaemon(true);
        loader.start();
    }
}
