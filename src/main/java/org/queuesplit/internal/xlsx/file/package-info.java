/** A workbook in memory: loading it, showing it to the reader and saving it. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.file;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
