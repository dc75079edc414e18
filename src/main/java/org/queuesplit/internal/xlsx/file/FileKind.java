package org.queuesplit.internal.xlsx.file;

/** What a file holds, told by its content. */
public enum FileKind {
    XLSX("xlsx", true),
    XLSM("xlsm", true),
    XLTX("xlsx", false),
    XLTM("xlsm", false),
    XLS("xlsx", false),
    /** XML Spreadsheet 2003. */
    XML("xlsx", false),
    /** Separated text or a web page, in which most numbers are text too. */
    TEXT("xlsx", false);

    private final String resultExtension;
    private final boolean savedAsItself;

    FileKind(String resultExtension, boolean savedAsItself) {
        this.resultExtension = resultExtension;
        this.savedAsItself = savedAsItself;
    }

    public String resultExtension() {
        return resultExtension;
    }

    /** Returns whether the result has the input's format, so that it can replace the input. */
    public boolean isSavedAsItself() {
        return savedAsItself;
    }
}
