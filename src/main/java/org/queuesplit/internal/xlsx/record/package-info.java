/** The record of what we wrote into a workbook. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.record;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
