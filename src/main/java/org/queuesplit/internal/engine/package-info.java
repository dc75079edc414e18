/** The plain values that the packages of the engine share with each other and with the reports. */
@Internal
@NullMarked
package org.queuesplit.internal.engine;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
