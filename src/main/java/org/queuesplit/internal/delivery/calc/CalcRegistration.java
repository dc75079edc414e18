package org.queuesplit.internal.delivery.calc;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import org.jspecify.annotations.Nullable;

/** Where LibreOffice asks for our two components. The jar's manifest names this class. */
public final class CalcRegistration {
    private CalcRegistration() {}

    @SuppressWarnings("IdentifierName") // LibreOffice fixes the name.
    public static @Nullable XSingleComponentFactory __getComponentFactory(String name) {
        return switch (name) {
            case CalcFunctions.SERVICE ->
                Factory.createComponentFactory(CalcFunctions.class, name, new String[] {name});
            case CalcMenu.SERVICE -> Factory.createComponentFactory(CalcMenu.class, name, new String[] {name});
            default -> null;
        };
    }
}
