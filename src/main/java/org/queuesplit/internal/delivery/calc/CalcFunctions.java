package org.queuesplit.internal.delivery.calc;

import com.sun.star.lib.uno.helper.WeakBase;
import java.util.Arrays;
import org.queuesplit.internal.delivery.functions.CellErrorException;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.delivery.functions.Cells;

/** Hands Calc's calls to {@link CellFunction}. */
public final class CalcFunctions extends WeakBase implements XFunctions {
    /** Saved workbooks hold it before each method's name. */
    static final String SERVICE = "org.queuesplit.calc.AddIn";

    @Override
    public Object[][] getSplit(Object[][] total, Object[][] rates, Object ks, Object servers, Object objective) {
        return call(CellFunction.SPLIT, total, rates, ks, servers, objective);
    }

    @Override
    public Object getArrivals(
            Object[][] n, Object[][] total, Object[][] rates, Object ks, Object servers, Object objective) {
        return call(CellFunction.ARRIVALS, n, total, rates, ks, servers, objective)[0][0];
    }

    @Override
    public Object getGain(Object[][] total, Object[][] rates, Object ks, Object servers, Object objective) {
        return call(CellFunction.GAIN, total, rates, ks, servers, objective)[0][0];
    }

    @Override
    public Object getWait(Object[][] arrivals, Object[][] rate, Object servers, Object k) {
        return call(CellFunction.WAIT, arrivals, rate, servers, k)[0][0];
    }

    @Override
    public Object getServicelevel(
            Object[][] arrivals, Object[][] rate, Object[][] servers, Object[][] target, Object k) {
        return call(CellFunction.SERVICELEVEL, arrivals, rate, servers, target, k)[0][0];
    }

    @Override
    public Object getServers(Object[][] arrivals, Object[][] rate, Object[][] level, Object[][] target, Object k) {
        return call(CellFunction.SERVERS, arrivals, rate, level, target, k)[0][0];
    }

    @Override
    public Object getLost(Object[][] arrivals, Object[][] rate, Object[][] servers, Object patience, Object room) {
        return call(CellFunction.LOST, arrivals, rate, servers, patience, room)[0][0];
    }

    /** Calc's own errors carry no message, so an error is a text. */
    private static Object[][] call(CellFunction function, Object... arguments) {
        try {
            return Arrays.stream(function.call(
                            Arrays.stream(arguments).map(CalcFunctions::cells).toList()))
                    .map(row -> Arrays.stream(row).boxed().toArray())
                    .toArray(Object[][]::new);
        } catch (CellErrorException e) {
            return new Object[][] {{"Error: " + e.getMessage()}};
        }
    }

    private static Cells cells(Object argument) {
        return argument instanceof Object[][] rows && rows.length > 0
                ? new Cells(
                        rows.length,
                        rows[0].length,
                        Arrays.stream(rows)
                                .flatMap(Arrays::stream)
                                .map(CalcFunctions::value)
                                .toList())
                : Cells.of(value(argument));
    }

    private static Object value(Object cell) {
        return cell instanceof Number number
                ? (Object) number.doubleValue()
                : cell instanceof String || cell instanceof Boolean ? cell : "";
    }
}
