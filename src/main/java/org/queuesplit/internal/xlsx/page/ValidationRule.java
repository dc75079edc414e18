package org.queuesplit.internal.xlsx.page;

import java.util.function.Function;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * What a range of input cells accepts.
 *
 * @param isStrict whether Excel refuses other values; otherwise it only asks
 */
public record ValidationRule(
        CellRangeAddress cells,
        Function<DataValidationHelper, DataValidationConstraint> constraint,
        boolean isStrict,
        String title,
        String message) {}
