/** What became of a plan, which every kind of report starts from. */
@Internal
@NullMarked
package org.queuesplit.internal.report;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
