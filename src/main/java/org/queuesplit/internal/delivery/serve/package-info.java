/** The server behind the page and the Solve button in Excel. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.serve;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
