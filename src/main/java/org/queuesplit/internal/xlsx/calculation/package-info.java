/** Has POI calculate those formulas on which it is known to agree with LibreOffice. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.calculation;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
