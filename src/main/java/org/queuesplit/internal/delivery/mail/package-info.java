/** Composing and sending mail. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.mail;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
