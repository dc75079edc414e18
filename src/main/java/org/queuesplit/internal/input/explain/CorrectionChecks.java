package org.queuesplit.internal.input.explain;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.WorkbookGuess;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.read.ReadPlan;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Names each correction that has not taken effect, so that none is passed over. */
final class CorrectionChecks {
    /** A table of periods or of job types is one only once both of its columns are known. */
    private static final Map<String, String> PARTNERS = Map.of(
            Meanings.PERIOD,
            Field.TOTAL.noun(),
            Field.TOTAL.noun(),
            Meanings.PERIOD,
            "Job type",
            "Arrivals",
            "Arrivals",
            "Job type",
            "Share",
            "Job type");

    private final Reading reading;
    private final StationTable table;
    private final Messages messages;
    private final Map<CellAddress, Pin> pins;
    private final Set<String> sheets = new HashSet<>();
    private final Set<CellAddress> values;
    private final Set<CellAddress> taken;
    private final Set<CellAddress> listed;

    /** A plan with problems is not read to its end, so a correction may be right and still not be taken. */
    private final boolean isSound;

    CorrectionChecks(
            WorkbookGuess.Guess guess,
            ReadPlan read,
            UnusedInputs others,
            Map<CellAddress, Pin> pins,
            String readingSheet) {
        this.pins = pins;
        reading = guess.reading();
        table = reading.table();
        messages = guess.messages();
        isSound = messages.problemCount() == 0;
        sheets.add(readingSheet);
        guess.sheets().forEach(grid -> sheets.add(grid.name()));
        values = read.tracker().settings();
        taken = Stream.concat(
                        read.tracker().cells().stream().map(CellValue::address),
                        table.columns().used().keySet().stream().map(table.columns()::place))
                .collect(Collectors.toSet());
        listed = Stream.concat(others.unused.stream(), others.feeding.stream())
                .map(LabelledValues.Entry::cell)
                .collect(Collectors.toSet());
    }

    void report() {
        pins.forEach((cell, pin) -> {
            if (pin.kind() != Pin.Kind.NOT_USED && sheets.contains(cell.sheet())) {
                check(cell, pin).ifPresent(messages::add);
            }
        });
    }

    private Optional<Message> check(CellAddress cell, Pin pin) {
        CellValue own = table.view().grid().name().equals(cell.sheet())
                ? table.view().grid().at(cell)
                : null;
        boolean isLevelWithAStation =
                own != null && table.lines().contains(table.view().lineOf(own));
        boolean isInTheTable = own != null && table.surrounds(own);
        Optional<Message> misplaced = Optional.of(Message.of(Problem.CORRECTION_MISPLACED, cell, quote(pin.meaning())));
        if (pin.kind() == Pin.Kind.STATION_ROW) {
            return isSound && own != null && !isLevelWithAStation ? misplaced : Optional.empty();
        }
        boolean isLabel = pin.kind() == Pin.Kind.LABEL;
        if ((own != null && isLevelWithAStation && table.holds(own)) || (isLabel && values.contains(cell))) {
            return misplaced;
        }
        if (!isSound || (taken.contains(cell) && !labelsAnEmptyTotal(cell))) {
            return Optional.empty();
        }
        String partner = PARTNERS.get(Meanings.withoutUnit(pin.meaning()));
        if (isLabel && partner != null && !isInTheTable && !isPinnedOn(cell.sheet(), partner)) {
            return Optional.of(Message.of(Problem.CORRECTION_INCOMPLETE, cell, quote(pin.meaning()), quote(partner)));
        }
        return Meanings.setting(pin.meaning()) != null && (!isLabel || (isInTheTable && listed.contains(cell)))
                ? Optional.of(Message.of(Warning.CORRECTION_WITHOUT_EFFECT, cell, quote(pin.meaning())))
                : misplaced;
    }

    /** The header of a column of totals is taken for a setting's label until its periods are known. */
    private boolean labelsAnEmptyTotal(CellAddress cell) {
        return reading.settings()
                .known(Field.TOTAL)
                .anyMatch(found ->
                        !found.isFilled() && found.labelCell().address().equals(cell));
    }

    private boolean isPinnedOn(String sheet, String meaning) {
        return pins.entrySet().stream()
                .anyMatch(pin -> pin.getKey().sheet().equals(sheet)
                        && pin.getValue().meaning().startsWith(meaning));
    }
}
