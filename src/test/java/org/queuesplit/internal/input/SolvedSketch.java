package org.queuesplit.internal.input;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.plan.WorkbookReader;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.run.PlanSolver;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.model.Station;

/** Solves a sketch or some bytes, and says what came of it. */
public record SolvedSketch(List<PlanResult> results) {
    /** Simulating the rules would take most of the time of a test of the reader. */
    private static final Overrides FORMULAS_ONLY =
            new Overrides(null, null, false, true, null, Optional.empty(), Corrections.NONE);

    public static SolvedSketch of(String sketch) throws IOException {
        return of(Books.sketch(sketch));
    }

    /** Reads a sketch as plain grids, with no workbook behind them. */
    public static SolvedSketch ofGrids(String sketch) {
        return ofGrids(sketch, FORMULAS_ONLY);
    }

    /** Reads a sketch with corrections, each as after --read if it starts with a cell, and else as after --set. */
    public static SolvedSketch corrected(String sketch, String... corrections) {
        Map<Boolean, List<String>> byKind = Stream.of(corrections)
                .map(String::strip)
                .collect(partitioningBy(text -> text.matches("(.+!)?[A-Z]\\d+=.*")));
        return ofGrids(sketch, FORMULAS_ONLY.with(Corrections.parse(byKind.get(true), byKind.get(false))));
    }

    /** Does the same as {@link #ofGrids}, and simulates whatever a plain solve does. */
    public static SolvedSketch simulating(String sketch) {
        return ofGrids(sketch, Overrides.NONE);
    }

    private static SolvedSketch ofGrids(String sketch, Overrides overrides) {
        return new SolvedSketch(WorkbookReader.read(PlainGrids.of(sketch), overrides).stream()
                .map(plan -> PlanSolver.solve(plan, Map.of(), Optional.empty(), SimulationProgress.NONE))
                .toList());
    }

    static SolvedSketch of(Workbook workbook) throws IOException {
        return of(Books.bytes(workbook));
    }

    public static SolvedSketch of(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("plan", ".xlsx"), bytes);
        try {
            return new SolvedSketch(FileRun.read(file, FORMULAS_ONLY).solve(SimulationProgress.NONE));
        } finally {
            Files.delete(file);
        }
    }

    public PlanResult.Solved solved() {
        assertThat(results).singleElement().isInstanceOf(PlanResult.Solved.class);
        return (PlanResult.Solved) results.get(0);
    }

    public double[] arrivals() {
        return solved().splits().get(Split.RECOMMENDED).arrivals();
    }

    public List<String> names() {
        return solved().plan().stations().stream().map(Station::name).toList();
    }

    public String warnings() {
        return solved().warnings().stream().map(Message::toString).collect(joining("\n"));
    }

    public String notes() {
        return solved().notes().stream().map(Message::toString).collect(joining("\n"));
    }

    /** Returns the problems and then the warnings, each as its code and its cell, as in "WHICH_TOTAL Plan!B1". */
    public List<String> codes() {
        return codes(messages());
    }

    public List<String> noteCodes() {
        return codes(solved().notes());
    }

    private static List<String> codes(List<Message> messages) {
        return messages.stream()
                .map(message -> message.kind().name() + (message.address() == null ? "" : " " + message.address()))
                .toList();
    }

    /** Returns the corrections that the problems and the warnings suggest, each as after --read. */
    public List<String> suggestions() {
        return messages().stream()
                .flatMap(message -> message.suggestions().stream())
                .map(suggestion -> suggestion.cell() + "=" + suggestion.label())
                .toList();
    }

    private List<Message> messages() {
        assertThat(results).hasSize(1);
        return Stream.concat(results.get(0).problems().stream(), results.get(0).warnings().stream())
                .toList();
    }

    /** Returns the share of the stations' capacity that the total takes. */
    public double load() {
        assertThat(results.get(0).problems()).isEmpty();
        return solved().plan().totalArrivalRate() / solved().plan().effectiveCapacity();
    }

    public String problems() {
        assertThat(results).singleElement().isInstanceOf(PlanResult.Refused.class);
        return ((PlanResult.Refused) results.get(0))
                .problems().stream().map(Message::toString).collect(joining("\n"));
    }

    /** Asserts that it is the clean plan. */
    public SolvedSketch isClean() {
        assertThat(arrivals()).as(warnings()).containsExactly(Books.optimum(), within(1e-7));
        assertThat(names()).isEqualTo(Books.NAMES);
        return this;
    }
}
