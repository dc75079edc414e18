/** The cell functions that both add-ins share. TeaVM compiles them to JavaScript, so they use no file and no thread. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.functions;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
