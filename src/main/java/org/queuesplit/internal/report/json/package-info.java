/** Results as JSON. */
@Internal
@NullMarked
package org.queuesplit.internal.report.json;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
