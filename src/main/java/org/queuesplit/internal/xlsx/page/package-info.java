/** Pages of text, tables and charts, put into a workbook. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.page;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
