/** Which cells hold which input, and in which unit. Guessing makes a reading, and reading obeys it. */
@Internal
@NullMarked
package org.queuesplit.internal.input.reading;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
