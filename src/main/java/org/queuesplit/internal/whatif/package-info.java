/** The What-if sheet: the model once more, as plain spreadsheet formulas. */
@Internal
@NullMarked
package org.queuesplit.internal.whatif;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
