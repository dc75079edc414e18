/** Turns outcomes into mail, and hands it to a server. */
@Internal
@NullMarked
package org.queuesplit.internal.mail;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
