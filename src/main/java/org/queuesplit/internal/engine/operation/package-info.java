/** What is planned and how it is run: the stations, the job types and the periods, and the rules that hand the jobs out. */
@Internal
@NullMarked
package org.queuesplit.internal.engine.operation;

import org.jspecify.annotations.NullMarked;
import org.queuesplit.internal.Internal;
