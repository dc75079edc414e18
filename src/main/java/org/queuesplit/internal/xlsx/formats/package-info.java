/** Tells the format of a file, turns those other than .xlsx into workbooks, and streams the rows of logs. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.formats;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
