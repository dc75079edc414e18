package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.model.Station;

/** The models of all of a plan's stations. */
public final class ParallelStations {
    private final StationModel[] queues;

    public ParallelStations(List<Station> stations) {
        queues = stations.stream().map(StationModel::of).toArray(StationModel[]::new);
    }

    private ParallelStations(StationModel[] queues) {
        this.queues = queues;
    }

    /** Returns the stations that the flows of job types make, given by type and station. */
    public static ParallelStations mixed(Operation operation, double[][] flows) {
        return new ParallelStations(IntStream.range(0, operation.stations())
                .mapToObj(i -> StationModel.of(operation.station(i), operation.mixed(flows, i)))
                .toArray(StationModel[]::new));
    }

    /** Returns the models of as many other stations. A station that is the same object keeps its model. */
    public ParallelStations changedTo(List<Station> stations) {
        StationModel[] changed = new StationModel[queues.length];
        Arrays.setAll(
                changed,
                i -> queues[i].station().equals(stations.get(i)) ? queues[i] : StationModel.of(stations.get(i)));
        return new ParallelStations(changed);
    }

    /** Returns these stations with the uncertainty that a search of an operation allows for. */
    public ParallelStations allowingFor(Operation searched) {
        return of(IntStream.range(0, size())
                .mapToObj(i -> queues[i].allowingFor(searched.uncertainty(i)))
                .toList());
    }

    public static ParallelStations of(List<StationModel> models) {
        return new ParallelStations(models.toArray(StationModel[]::new));
    }

    public int size() {
        return queues.length;
    }

    public StationModel get(int station) {
        return queues[station];
    }

    public double capacity() {
        return sum(i -> queues[i].capacity());
    }

    public boolean isApproximate() {
        return Arrays.stream(queues).anyMatch(StationModel::isApproximate);
    }

    /** Returns the split in proportion to capacity, which ignores limits. */
    public double[] proportional(double total) {
        double capacity = capacity();
        return Arrays.stream(queues)
                .mapToDouble(queue -> total * queue.capacity() / capacity)
                .toArray();
    }

    /** Returns a compensated sum over the stations. */
    public double sum(IntToDoubleFunction term) {
        return IntStream.range(0, size()).mapToDouble(term).sum();
    }

    public double max(IntToDoubleFunction term) {
        return IntStream.range(0, size()).mapToDouble(term).max().orElseThrow();
    }

    /** Returns the indexes of the stations that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).boxed().toList();
    }
}
