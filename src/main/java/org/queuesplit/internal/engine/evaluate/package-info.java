/** Works out what follows from running an operation by a rule: by the formulas where they hold, and else by the simulator. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.evaluate;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
