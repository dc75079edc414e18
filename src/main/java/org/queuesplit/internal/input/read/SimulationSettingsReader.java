package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Reads whether and how to simulate. */
final class SimulationSettingsReader {
    private SimulationSettingsReader() {}

    static Optional<SimulationOptions> read(
            SettingsReader settings, Overrides overrides, double total, Messages messages) {
        boolean wanted = overrides.simulate()
                || (!overrides.formulasOnly()
                        && settings.choice(Field.SIMULATE, ChoiceParser::yesOrNo, "yes or no")
                                .orElse(false));
        double arrivalK = settings.number(Field.ARRIVAL_K).orElse(1);
        if (arrivalK != 1) {
            messages.add(
                    Warning.ARRIVAL_K_NOT_IN_FORMULAS,
                    settings.places().get(Field.ARRIVAL_K),
                    figure(arrivalK),
                    wanted
                            ? "The Simulation sheet shows how the split fares with yours."
                            : "Set Simulate to yes to see how the split fares with yours.");
        }
        if (overrides.simulate()) {
            settings.withoutEffect(Field.SIMULATE, "the command line asks for a simulation");
        }
        if (overrides.formulasOnly()) {
            settings.withoutEffect(Field.SIMULATE, "the command line asks for formulas only");
        }
        if (wanted && overrides.seed() != null) {
            settings.withoutEffect(Field.SEED, "the command line sets another");
        }
        if (!wanted) {
            Stream.of(Field.RUN_LENGTH, Field.WARM_UP, Field.REPLICATIONS, Field.SEED)
                    .forEach(field -> settings.withoutEffect(field, "only for the simulation, which is off"));
            return Optional.empty();
        }
        OptionalDouble length = settings.number(Field.RUN_LENGTH);
        OptionalDouble warmUp = settings.number(Field.WARM_UP);
        OptionalInt replications = settings.number(Field.REPLICATIONS).stream()
                .mapToInt(count -> (int) Math.rint(count))
                .findFirst();
        double jobs = total * length.orElse(2 * warmUp.orElse(0)) * replications.orElse(2);
        if (length.isPresent() && warmUp.orElse(0) >= length.getAsDouble()) {
            messages.add(Problem.WARM_UP_TOO_LONG, settings.places().get(Field.WARM_UP));
        } else if (jobs > SimulationOptions.MAX_JOBS) {
            messages.add(
                    Problem.SIMULATION_TOO_LONG,
                    settings.places().get(length.isPresent() ? Field.RUN_LENGTH : Field.WARM_UP),
                    figure(jobs, 2),
                    figure(SimulationOptions.MAX_JOBS));
        } else if (length.isPresent() && total * (length.getAsDouble() - warmUp.orElse(0)) < 10) {
            messages.add(Problem.SIMULATION_TOO_SHORT, settings.places().get(Field.RUN_LENGTH));
        }
        long seed = overrides.seed() != null
                ? overrides.seed()
                : (long) Math.rint(settings.number(Field.SEED).orElse(1));
        return Optional.of(new SimulationOptions(arrivalK, length, warmUp, replications, seed));
    }
}
