package org.queuesplit.internal.delivery.excel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuesplit.internal.delivery.functions.CellErrorException;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.delivery.functions.Cells;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Where TeaVM starts to compile engine.js. It runs only as JavaScript, and functions.js is its only caller. */
public final class CompiledFunctions {
    private CompiledFunctions() {}

    /** Returns the functions' names, with a space between them. */
    @JSExport
    public static String names() {
        return Arrays.stream(CellFunction.values()).map(CellFunction::name).collect(joining(" "));
    }

    /** Takes each argument as rows of cells. Returns a number, rows of numbers, or the text of an error. */
    @JSExport
    public static JSObject evaluate(String name, JSArray<JSArray<JSArray<JSObject>>> arguments) {
        CellFunction function = CellFunction.valueOf(name);
        List<Cells> ranges = new ArrayList<>();
        for (int i = 0;
                i < Math.min(arguments.getLength(), function.parameters().size());
                i++) {
            ranges.add(cells(arguments.get(i)));
        }
        try {
            double[][] result = function.call(ranges);
            return function.givesRange() ? rows(result) : JSNumber.valueOf(result[0][0]);
        } catch (CellErrorException e) {
            return JSString.valueOf(String.valueOf(e.getMessage()));
        }
    }

    private static Cells cells(JSArray<JSArray<JSObject>> rows) {
        List<Object> values = new ArrayList<>();
        for (int row = 0; row < rows.getLength(); row++) {
            for (int column = 0; column < rows.get(row).getLength(); column++) {
                values.add(value(rows.get(row).get(column)));
            }
        }
        return values.isEmpty()
                ? Cells.OMITTED
                : new Cells(rows.getLength(), rows.get(0).getLength(), values);
    }

    private static Object value(JSObject cell) {
        return switch (JSObjects.typeOf(cell)) {
            case "number" -> ((JSNumber) cell).doubleValue();
            case "boolean" -> ((JSBoolean) cell).booleanValue();
            case "string" -> ((JSString) cell).stringValue();
            default -> "";
        };
    }

    private static JSArray<JSArray<JSNumber>> rows(double[][] numbers) {
        JSArray<JSArray<JSNumber>> rows = new JSArray<>();
        for (double[] each : numbers) {
            JSArray<JSNumber> row = new JSArray<>();
            for (double number : each) {
                row.push(JSNumber.valueOf(number));
            }
            rows.push(row);
        }
        return rows;
    }
}
