/** The templates and their help. */
@Internal
@NullMarked
package org.queuesplit.internal.report.template;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
