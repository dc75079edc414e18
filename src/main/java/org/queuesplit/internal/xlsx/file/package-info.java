/** Opening, importing and saving files. */
@Internal
@NullMarked
package org.queuesplit.internal.xlsx.file;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
