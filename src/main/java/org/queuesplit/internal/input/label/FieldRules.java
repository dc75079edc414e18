package org.queuesplit.internal.input.label;

import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.Station;

/** Where an input stands, which values it takes, and what it does to a station. Only {@link Field} builds these. */
final class FieldRules {
    enum Scope {
        SETTING,
        COLUMN,
        SETTING_OR_COLUMN,
        OPTIONAL_SHEET
    }

    final Scope scope;
    final String label;
    final ValueKind kind;
    final String whenEmpty;
    boolean isPositive;
    double min;
    double max = InputRanges.LARGEST;
    boolean isUpperLimit;
    boolean isLowerLimit;
    boolean mayBeAll;
    boolean isAlternative;
    Field.@Nullable Conversion conversion;
    ObjDoubleConsumer<Station.Builder> effect = (station, value) -> {};

    private FieldRules(Scope scope, String label, ValueKind kind, String whenEmpty) {
        this.scope = scope;
        this.label = label;
        this.kind = kind;
        this.whenEmpty = whenEmpty;
    }

    static FieldRules setting(String label, ValueKind kind, String whenEmpty) {
        return new FieldRules(Scope.SETTING, label, kind, whenEmpty);
    }

    static FieldRules column(String label, ValueKind kind, String whenEmpty) {
        return new FieldRules(Scope.COLUMN, label, kind, whenEmpty);
    }

    static FieldRules settingOrColumn(String label, ValueKind kind, String whenEmpty) {
        return new FieldRules(Scope.SETTING_OR_COLUMN, label, kind, whenEmpty);
    }

    static FieldRules optionalSheet(String label, ValueKind kind, String whenEmpty) {
        return new FieldRules(Scope.OPTIONAL_SHEET, label, kind, whenEmpty);
    }

    FieldRules aboveZero() {
        isPositive = true;
        return this;
    }

    FieldRules atLeast(double value) {
        min = value;
        return this;
    }

    /** Lets a share be 100%. */
    FieldRules upToAll() {
        mayBeAll = true;
        return this;
    }

    FieldRules atMost(double value) {
        max = value;
        return this;
    }

    FieldRules upperLimit() {
        isUpperLimit = true;
        return upToAll().atMost(Double.MAX_VALUE);
    }

    FieldRules lowerLimit() {
        isLowerLimit = true;
        return this;
    }

    /** Marks an input that gives another in another way, so that templates leave it out. */
    FieldRules alternative() {
        isAlternative = true;
        return this;
    }

    FieldRules converts(String larger, String smaller) {
        conversion = new Field.Conversion(larger, smaller);
        return this;
    }

    FieldRules sets(ObjDoubleConsumer<Station.Builder> setter) {
        effect = setter;
        return this;
    }
}
