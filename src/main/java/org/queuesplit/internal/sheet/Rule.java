package org.queuesplit.internal.sheet;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.DataValidationConstraint;

/**
 * What a range of input cells accepts.
 *
 * @param isStrict whether Excel refuses other values; otherwise it only asks
 */
public record Rule(CellRangeAddress cells, Function<DataValidationHelper, DataValidationConstraint> constraint, boolean isStrict, String title, String message) {}
