/** The What-if sheet: the model once more, as formulas that carry their own values. */
@Internal
@NullMarked
package org.queuesplit.internal.report.whatif;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
