/** Taking earlier results out of a workbook, without harm to what the planner added. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.renewal;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
