/** Answers every workbook that is dropped into a folder, exactly once, whatever crashes. */
@Internal
@NullMarked
package org.queuesplit.internal.watch;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
