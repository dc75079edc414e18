package org.queuesplit.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.queuesplit.internal.InputRanges;

/** A kind of job, and the stations that can do it. Stations are given by their index in the plan. */
public final class JobType {
    private final String name;
    private final double arrivals;
    private final boolean keepTogether;
    private final SortedMap<Integer, OptionalDouble> times;

    private JobType(Builder builder) {
        name = requireNonNull(builder.name);
        arrivals = Require.notNegative("Arrivals", builder.arrivals);
        keepTogether = builder.keepTogether;
        times = new TreeMap<>(builder.times);
        times.forEach((station, time) -> {
            Require.notNegative("A station's index", station);
            time.ifPresent(
                    value -> Require.between("Service time", value, 1 / InputRanges.LARGEST, 1 / InputRanges.SMALLEST));
        });
    }

    /** Starts from a type that may be divided, and that no station can do yet. */
    public static Builder builder(String name, double arrivals) {
        return new Builder(name, arrivals);
    }

    /** Starts from a copy of this type. */
    public Builder toBuilder() {
        Builder copy = builder(name, arrivals).keepTogether(keepTogether);
        copy.times.putAll(times);
        return copy;
    }

    /** Returns the name, which need not be unique. */
    public String name() {
        return name;
    }

    /** Returns its arrivals, as a rate or a share. The types of a plan are scaled together to the plan's total. */
    public double arrivals() {
        return arrivals;
    }

    /** Returns whether it goes whole to one station. */
    public boolean keepTogether() {
        return keepTogether;
    }

    /** Returns the stations that can do it, in the plan's order. */
    public List<Integer> stations() {
        return List.copyOf(times.keySet());
    }

    /** Returns the mean time that it takes at a station; empty if that is the station's own, or it cannot be done there. */
    public OptionalDouble serviceTime(int station) {
        return times.getOrDefault(station, OptionalDouble.empty());
    }

    /** Returns whether it has a service time of its own at some station. */
    public boolean hasOwnTimes() {
        return times.values().stream().anyMatch(OptionalDouble::isPresent);
    }

    @Override
    public String toString() {
        return name + " (" + arrivals + " at " + stations() + ")";
    }

    /** Collects a type's values. */
    public static final class Builder {
        private final String name;
        private final double arrivals;
        private boolean keepTogether;
        private final SortedMap<Integer, OptionalDouble> times = new TreeMap<>();

        private Builder(String name, double arrivals) {
            this.name = name;
            this.arrivals = arrivals;
        }

        /** Sets {@link JobType#keepTogether()}. */
        public Builder keepTogether(boolean value) {
            keepTogether = value;
            return this;
        }

        /** Lets a station do it, in the station's own service time. */
        public Builder station(int index) {
            times.put(index, OptionalDouble.empty());
            return this;
        }

        /** Lets a station do it, in a mean time of its own. */
        public Builder station(int index, double serviceTime) {
            times.put(index, OptionalDouble.of(serviceTime));
            return this;
        }

        /**
         * Returns the type.
         *
         * @throws IllegalArgumentException if a value is out of range
         */
        public JobType build() {
            return new JobType(this);
        }
    }
}
