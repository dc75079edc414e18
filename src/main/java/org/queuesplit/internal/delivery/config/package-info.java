/** The file that --config names. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.config;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
