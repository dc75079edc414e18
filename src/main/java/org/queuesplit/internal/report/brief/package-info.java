/** The short report for the console and for mail. */
@Internal
@NullMarked
package org.queuesplit.internal.report.brief;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
