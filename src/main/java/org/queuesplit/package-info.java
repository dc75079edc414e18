/** The Java API: {@link org.queuesplit.QueueSplit} takes a plan and gives its analysis. */
@NullMarked
package org.queuesplit;

import org.jspecify.annotations.NullMarked;
