/** Finding and changing references, wherever a workbook holds them. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.formula;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
