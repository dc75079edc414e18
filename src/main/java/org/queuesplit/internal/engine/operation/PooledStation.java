package org.queuesplit.internal.engine.operation;

import java.util.List;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.Station;

/** All stations of a rule that looks at the queues, as if they were one team of equal servers. It tells roughly how such a rule behaves. */
public final class PooledStation {
    private PooledStation() {}

    /** Returns the team. It has the longest Patience of any station, and a Waiting room only if every station has one. */
    public static Station of(Operation operation, Rule.Looking rule) {
        List<Integer> used = rule.stations(operation);
        List<EffectiveStation> each =
                used.stream().map(i -> operation.mixed(rule.flows(), i)).toList();
        double capacity = each.stream().mapToDouble(EffectiveStation::capacity).sum();
        double servers = Math.min(
                InputRanges.MAX_SERVERS,
                each.stream().mapToDouble(EffectiveStation::servers).sum());
        double k = each.stream()
                        .mapToDouble(station -> station.k() * station.capacity())
                        .sum()
                / capacity;
        Station.Builder team = Station.builder("", InputRanges.clamp(capacity / servers))
                .headcount(servers)
                .k(Math.min(InputRanges.MAX_K, k));
        used.stream()
                .mapToDouble(i -> operation.station(i).patience())
                .filter(Double::isFinite)
                .max()
                .ifPresent(team::patience);
        int room = room(operation, used);
        return (room == Integer.MAX_VALUE ? team : team.waitingRoom(Math.min(InputRanges.MAX_WAITING_ROOM, room)))
                .build();
    }

    /** Returns how many jobs may wait at some stations together; the largest int if one of them has no limit. */
    public static int room(Operation operation, List<Integer> stations) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                stations.stream()
                        .mapToLong(i -> operation.station(i).waitingRoom().orElse(Integer.MAX_VALUE))
                        .sum());
    }
}
