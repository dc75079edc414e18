/** Finds the settings on a sheet, and chooses and reads those of a plan. */
@Internal
@NullMarked
package org.queuesplit.internal.input.setting;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
