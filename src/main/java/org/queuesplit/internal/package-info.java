/** Everything below this package is internal: public only so that queuesplit's packages can call each other. */
@Internal
@NullMarked
package org.queuesplit.internal;

import org.jspecify.annotations.NullMarked;
