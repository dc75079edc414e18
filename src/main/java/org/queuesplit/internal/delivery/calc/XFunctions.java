package org.queuesplit.internal.delivery.calc;

import com.sun.star.uno.XInterface;

/**
 * The cell functions as LibreOffice calls them. Saved workbooks hold these methods' names. Calc takes a parameter of
 * any type, here Object, to be optional.
 */
public interface XFunctions extends XInterface {
    Object[][] getSplit(Object[][] total, Object[][] rates, Object ks, Object servers, Object objective);

    Object getArrivals(Object[][] n, Object[][] total, Object[][] rates, Object ks, Object servers, Object objective);

    Object getGain(Object[][] total, Object[][] rates, Object ks, Object servers, Object objective);

    Object getWait(Object[][] arrivals, Object[][] rate, Object servers, Object k);

    Object getServicelevel(Object[][] arrivals, Object[][] rate, Object[][] servers, Object[][] target, Object k);

    Object getServers(Object[][] arrivals, Object[][] rate, Object[][] level, Object[][] target, Object k);

    Object getLost(Object[][] arrivals, Object[][] rate, Object[][] servers, Object patience, Object room);
}
