/** The pages, scripts and icons that a browser or an add-in loads. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.web;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
