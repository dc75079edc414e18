/** What a log of past jobs says about the stations and the arrivals, and what other routings would have given. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.history;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
