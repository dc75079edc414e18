package org.queuesplit.internal.delivery.calc;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBox;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.uno.Any;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import com.sun.star.view.XSelectionSupplier;
import java.io.ByteArrayOutputStream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.run.SafeFiles;

/** The window from which a command was chosen, and all that we ask of LibreOffice. */
final class CalcWindow {
    private static final String XLSX = "Calc MS Excel 2007 XML";
    private static final String STREAM = "private:stream";

    private final XComponentContext context;
    private final XDesktop desktop;
    private final XFrame frame;

    CalcWindow(XComponentContext context) {
        this.context = context;
        desktop = service(XDesktop.class, "frame.Desktop");
        frame = desktop.getCurrentFrame();
    }

    private <T> T service(Class<T> type, String name) {
        try {
            return UnoRuntime.queryInterface(
                    type, context.getServiceManager().createInstanceWithContext("com.sun.star." + name, context));
        } catch (com.sun.star.uno.Exception e) {
            throw new IllegalStateException("LibreOffice has no " + name, e);
        }
    }

    private <T> T workbook(Class<T> type) {
        return UnoRuntime.queryInterface(type, frame.getController().getModel());
    }

    String title() {
        return workbook(XTitle.class).getTitle();
    }

    /** Returns a copy of the workbook as it is now, with what is being typed into a cell. */
    byte[] asXlsx() throws com.sun.star.uno.Exception {
        service(XDispatchHelper.class, "frame.DispatchHelper")
                .executeDispatch(
                        UnoRuntime.queryInterface(XDispatchProvider.class, frame),
                        ".uno:AcceptFormula",
                        "",
                        0,
                        new PropertyValue[0]);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook(XStorable.class).storeToURL(STREAM, new PropertyValue[] {
            property("FilterName", XLSX), property("OutputStream", new OutputStreamToXOutputStreamAdapter(bytes))
        });
        return bytes.toByteArray();
    }

    /** Opens a workbook that is not saved anywhere yet, so that no file of the planner's is replaced. */
    XComponent openAsNew(String name, byte[] xlsx) throws com.sun.star.uno.Exception {
        XComponent opened = UnoRuntime.queryInterface(XComponentLoader.class, desktop)
                .loadComponentFromURL(STREAM, "_blank", 0, new PropertyValue[] {
                    property("FilterName", XLSX),
                    property("InputStream", new ByteArrayToXInputStreamAdapter(xlsx)),
                    property("AsTemplate", true),
                    property("SuggestedSaveAsName", name)
                });
        UnoRuntime.queryInterface(XTitle.class, opened).setTitle(SafeFiles.stem(name));
        return opened;
    }

    /** Closing it asks whether to save it. */
    void openAsUnsaved(String name, byte[] xlsx) throws com.sun.star.uno.Exception {
        UnoRuntime.queryInterface(XModifiable.class, openAsNew(name, xlsx)).setModified(true);
    }

    void select(CellAddress cell) {
        try {
            XSpreadsheet sheet = UnoRuntime.queryInterface(
                    XSpreadsheet.class,
                    workbook(XSpreadsheetDocument.class).getSheets().getByName(cell.sheet()));
            UnoRuntime.queryInterface(XSelectionSupplier.class, frame.getController())
                    .select(sheet.getCellByPosition(cell.column(), cell.row()));
        } catch (com.sun.star.uno.Exception e) {
            // The sheet has been renamed since, or its name is too long for .xlsx. The message still names the cell.
        }
    }

    XStatusIndicator status(String text) {
        XStatusIndicator status =
                UnoRuntime.queryInterface(XStatusIndicatorFactory.class, frame).createStatusIndicator();
        status.start(text, 0);
        return status;
    }

    void tell(String title, String text) {
        XMessageBox box = service(XMessageBoxFactory.class, "awt.Toolkit")
                .createMessageBox(
                        UnoRuntime.queryInterface(
                                XWindowPeer.class, desktop.getCurrentFrame().getContainerWindow()),
                        MessageBoxType.WARNINGBOX,
                        MessageBoxButtons.BUTTONS_OK,
                        "queuesplit: " + title,
                        text);
        box.execute();
    }

    /** Has Calc's own thread do something. */
    void later(Runnable action) {
        service(XRequestCallback.class, "awt.AsyncCallback").addCallback(ignored -> action.run(), Any.VOID);
    }

    private static PropertyValue property(String name, Object value) {
        PropertyValue property = new PropertyValue();
        property.Name = name;
        property.Value = value;
        return property;
    }
}
