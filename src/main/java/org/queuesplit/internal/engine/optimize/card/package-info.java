/** Works out the card, which says where a job goes from how many jobs each station has. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.optimize.card;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
