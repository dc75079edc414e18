/** The immutable values of the Java API. All rates and times of a plan are in that plan's one time unit. */
@NullMarked
package org.queuesplit.model;

import org.jspecify.annotations.NullMarked;
