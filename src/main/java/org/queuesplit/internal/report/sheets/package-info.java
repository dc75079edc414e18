/** The sheets of a result workbook. */
@Internal
@NullMarked
package org.queuesplit.internal.report.sheets;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
