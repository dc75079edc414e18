package org.queuesplit.internal.input.station;

import static org.queuesplit.internal.wording.EnglishText.quote;

import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.table.StationSpeeds;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Warning;

/** Whether a table's rate is that of one server or of the whole station. */
public enum SpeedBasis {
    /** No station has several servers, or the speed is the time for one job. */
    NO_MATTER(""),
    EACH("of one server"),
    WHOLE("of the whole station, shared by its servers");

    private static final double TOO_IDLE = 0.4;

    private final String note;

    SpeedBasis(String note) {
        this.note = note;
    }

    public String note() {
        return note;
    }

    /** Goes by the label's words, then by its formula, and last by the load. It warns unless the label leaves no doubt. */
    public static SpeedBasis of(StationTable table, FieldReader values, double total, Messages messages) {
        TableColumns columns = table.columns();
        Label speed = columns.speed();
        Label servers = columns.label(Field.SERVERS);
        if (speed.field() != Field.SERVICE_RATE || servers == null) {
            return NO_MATTER;
        }
        StationSpeeds speeds = StationSpeeds.of(table, values, values.units());
        if (!speeds.hasTeams()) {
            return NO_MATTER;
        }
        LabelWords words = LabelWords.of(speed.text());
        Label names = columns.label(Field.NAME);
        boolean isPerServer = LabelWords.of(servers.text()).namesOneOf(words.per());
        boolean isPerStation = !isPerServer
                && (words.per().stream().anyMatch(WordRole.WHOLE::includes)
                        || (names != null && LabelWords.of(names.text()).namesOneOf(words.per())));
        boolean namesAServer = words.namesOneOf(LabelWords.of(servers.text()).head()) || words.has(WordRole.EACH);
        if (speed.certainty() == Certainty.EXACT
                ? !words.has(WordRole.WHOLE) && words.per().stream().noneMatch(WordRole.WHOLE::includes)
                : !isPerStation && (!words.per().isEmpty() || (namesAServer && !words.has(WordRole.WHOLE)))) {
            return EACH;
        }
        double asEach = total / speeds.capacity();
        double asWhole = total / speeds.capacityAsWhole();
        boolean isWhole;
        if (isPerStation || words.isWhole() || isMultipliedByServers(table)) {
            isWhole = true;
        } else if (speed.isInferred()) {
            isWhole = !(asWhole >= 1 && asEach < StationSpeeds.TOO_HIGH);
        } else {
            isWhole = asWhole < 1 && asEach < (servers.isSure() ? 0.25 : TOO_IDLE);
        }

        messages.add(
                Warning.WHOSE_RATE,
                columns.place(columns.speedPosition()),
                quote(speed.text()),
                isWhole ? "the whole station, shared by its " : "each one of a station's ",
                quote(servers.text()),
                isWhole ? "one server's" : "the whole station's",
                quote((isWhole ? "Service rate" : "Team capacity") + speed.brackets()));
        return isWhole ? WHOLE : EACH;
    }

    private static boolean isMultipliedByServers(StationTable table) {
        int line = table.lines().get(0);
        CellValue rate = table.view().at(line, table.columns().speedPosition());
        CellValue servers = table.view().at(line, table.columns().position(Field.SERVERS));
        return rate != null
                && servers != null
                && FormulaSources.feeds(table.view().grid(), servers, rate)
                && !table.view()
                        .grid()
                        .file()
                        .formula(rate)
                        .replace("$", "")
                        .matches("(?s).*/\\(?" + CellAddress.letters(servers.column()) + (servers.row() + 1) + "\\b.*");
    }
}
