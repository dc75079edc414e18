package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Settles a station's k, from k, CV or Std dev. */
final class Variability {
    private static final double IMPLAUSIBLE_K = 100;

    private Variability() {}

    /** Takes the service rate, or NaN. */
    static double k(Map<Field, FieldReader.Value> read, double rate, FieldReader values, Messages messages) {
        FieldReader.Value first = null;
        double k = 1;
        for (Field field : List.of(Field.K, Field.CV, Field.STD_DEV)) {
            FieldReader.Value value = read.get(field);
            if (value == null
                    || (field == Field.STD_DEV
                            && (Double.isNaN(rate)
                                    || values.refusesBare(field, value, read.get(Field.SERVICE_TIME))))) {
                continue;
            }
            double implied =
                    field == Field.K ? value.number() : Math.pow(value.number() * (field == Field.CV ? 1 : rate), 2);
            if (implied > InputRanges.MAX_K) {
                messages.add(
                        Problem.VARIABILITY_TOO_HIGH,
                        value.cell().address(),
                        field.noun(),
                        value.cell().shown());
            } else if (first == null) {
                first = value;
                k = implied;
                if (k > IMPLAUSIBLE_K) {
                    messages.add(
                            Warning.EXTREME_VARIABILITY,
                            value.cell().address(),
                            field.noun(),
                            value.cell().shown(),
                            figure(k));
                }
            } else if (Math.abs(implied - k) > 2 * StationReader.AGREEMENT * (0.25 + k)) {
                messages.add(
                        Problem.VARIABILITIES_DIFFER,
                        value.cell().address(),
                        field.noun(),
                        value.cell().shown(),
                        figure(implied),
                        first.cell().address(),
                        figure(k));
            }
        }
        return k;
    }
}
