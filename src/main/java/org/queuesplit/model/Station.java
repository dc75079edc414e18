package org.queuesplit.model;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import org.queuesplit.internal.InputRanges;

/** One or more equal servers that share a first-come-first-served queue, and the limits on what they are sent. */
public final class Station {
    private final String name;
    private final double serviceRate;
    private final double k;
    private final int servers;
    private final double weight;
    private final double minArrivals;
    private final double maxArrivals;
    private final double minShare;
    private final double maxShare;
    private final double maxUtilization;
    private final double maxWait;
    private final OptionalDouble currentArrivals;

    private Station(Builder builder) {
        name = requireNonNull(builder.name);
        serviceRate = Require.positive("Service rate", builder.serviceRate);
        k = Require.between("k", builder.k, 0, InputRanges.MAX_K);
        servers = (int) Require.between("Servers", builder.servers, 0, InputRanges.MAX_SERVERS);
        weight = Require.positive("Weight", builder.weight);
        minArrivals = Require.notNegative("Min arrivals", builder.minArrivals);
        maxArrivals = Require.limit("Max arrivals", builder.maxArrivals);
        minShare = Require.between("Min share", builder.minShare, 0, 1);
        maxShare = Require.between("Max share", builder.maxShare, 0, 1);
        maxUtilization = Require.between("Max utilization", builder.maxUtilization, 0, 1);
        maxWait = Require.limit("Max wait", builder.maxWait);
        currentArrivals = builder.currentArrivals;
        currentArrivals.ifPresent(rate -> Require.notNegative("Current arrivals", rate));
    }

    /** Returns a single server with k = 1 and no limits. */
    public static Station of(String name, double serviceRate) {
        return builder(name, serviceRate).build();
    }

    /** Starts from a single server with k = 1 and no limits. */
    public static Builder builder(String name, double serviceRate) {
        return new Builder(name, serviceRate);
    }

    /** Starts from a copy of this station. */
    public Builder toBuilder() {
        Builder copy = builder(name, serviceRate)
                .k(k)
                .servers(servers)
                .weight(weight)
                .minArrivals(minArrivals)
                .maxArrivals(maxArrivals)
                .minShare(minShare)
                .maxShare(maxShare)
                .maxUtilization(maxUtilization)
                .maxWait(maxWait);
        copy.currentArrivals = currentArrivals;
        return copy;
    }

    /** Returns the name, which need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the jobs that one server finishes per time unit when it is never idle. */
    public double serviceRate() {
        return serviceRate;
    }

    /** Returns the variance of the service time divided by its squared mean: 0 if fixed, 1 if exponential. */
    public double k() {
        return k;
    }

    /** Returns the number of servers; a station with none is closed. */
    public int servers() {
        return servers;
    }

    /** Returns servers × service rate. */
    public double capacity() {
        return servers * serviceRate;
    }

    /** Returns the cost of waiting here, relative to elsewhere. */
    public double weight() {
        return weight;
    }

    /** Returns the least arrival rate allowed. */
    public double minArrivals() {
        return minArrivals;
    }

    /** Returns the greatest arrival rate allowed, or infinity. */
    public double maxArrivals() {
        return maxArrivals;
    }

    /** Returns the least share of the plan's total that it must get; 0 by default. */
    public double minShare() {
        return minShare;
    }

    /** Returns the largest share of the plan's total that it may get; 1 by default. */
    public double maxShare() {
        return maxShare;
    }

    /** Returns the greatest utilization allowed, from 0 to 1; 1 is no limit. */
    public double maxUtilization() {
        return maxUtilization;
    }

    /** Returns the greatest mean time in queue allowed, or infinity. */
    public double maxWait() {
        return maxWait;
    }

    /** Returns what the station is sent today, as a rate or a share. */
    public OptionalDouble currentArrivals() {
        return currentArrivals;
    }

    @Override
    public String toString() {
        return name + " (" + servers + " × " + serviceRate + ", k = " + k + ")";
    }

    /** Collects a station's values. Each method sets what the {@link Station} method of the same name returns. */
    public static final class Builder {
        private final String name;
        private double serviceRate;
        private double k = 1;
        private int servers = 1;
        private double weight = 1;
        private double minArrivals;
        private double maxArrivals = Double.POSITIVE_INFINITY;
        private double minShare;
        private double maxShare = 1;
        private double maxUtilization = 1;
        private double maxWait = Double.POSITIVE_INFINITY;
        private OptionalDouble currentArrivals = OptionalDouble.empty();

        private Builder(String name, double serviceRate) {
            this.name = name;
            this.serviceRate = serviceRate;
        }

        public Builder serviceRate(double value) {
            serviceRate = value;
            return this;
        }

        public Builder k(double value) {
            k = value;
            return this;
        }

        public Builder servers(int value) {
            servers = value;
            return this;
        }

        public Builder weight(double value) {
            weight = value;
            return this;
        }

        public Builder minArrivals(double value) {
            minArrivals = value;
            return this;
        }

        public Builder maxArrivals(double value) {
            maxArrivals = value;
            return this;
        }

        /** Sets {@link Station#minShare()}. */
        public Builder minShare(double value) {
            minShare = value;
            return this;
        }

        /** Sets {@link Station#maxShare()}. */
        public Builder maxShare(double value) {
            maxShare = value;
            return this;
        }

        public Builder maxUtilization(double value) {
            maxUtilization = value;
            return this;
        }

        public Builder maxWait(double value) {
            maxWait = value;
            return this;
        }

        public Builder currentArrivals(double value) {
            currentArrivals = OptionalDouble.of(value);
            return this;
        }

        /**
         * Returns the station.
         *
         * @throws IllegalArgumentException if a value is out of range
         */
        public Station build() {
            return new Station(this);
        }
    }
}
