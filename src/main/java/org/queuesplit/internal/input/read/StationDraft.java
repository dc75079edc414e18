package org.queuesplit.internal.input.read;

import java.util.Map;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.model.Station;

/**
 * A station whose arrivals and their limits may still be shares of a total that is not yet known.
 *
 * @param station all but those
 */
public record StationDraft(Station station, Map<Field, FieldReader.Value> values) {}
