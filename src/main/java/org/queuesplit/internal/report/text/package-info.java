/** The analysis in sentences. */
@Internal
@NullMarked
package org.queuesplit.internal.report.text;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
