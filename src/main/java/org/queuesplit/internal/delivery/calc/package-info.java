/** The extension for LibreOffice Calc. */
@Internal
@NullMarked
package org.queuesplit.internal.delivery.calc;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
