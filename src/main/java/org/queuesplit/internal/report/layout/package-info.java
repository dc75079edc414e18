/** The tables, colours and pages that a plan's reports share. */
@Internal
@NullMarked
package org.queuesplit.internal.report.layout;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
