/** The units, names, colours and shortlist that all sheets of a plan share. */
@Internal
@NullMarked
package org.queuesplit.internal.present;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
