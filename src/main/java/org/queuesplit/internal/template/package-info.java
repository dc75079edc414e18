/** The workbooks that planners fill in. */
@Internal
@NullMarked
package org.queuesplit.internal.template;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
