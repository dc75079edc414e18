package org.queuesplit.model;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.queuesplit.internal.InputRanges;

/** One or more equal servers that share a first-come-first-served queue, and the limits on what they are sent. */
public final class Station {
    private final String name;
    private final double serviceRate;
    private final double k;
    private final double headcount;
    private final double shrinkage;
    private final double availability;
    private final double repairTime;
    private final double concurrency;
    private final double patience;
    private final OptionalInt waitingRoom;
    private final double speedUncertainty;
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
        headcount = Require.between("Servers", builder.headcount, 0, InputRanges.MAX_SERVERS);
        shrinkage = Require.between("Shrinkage", builder.shrinkage, 0, Math.nextDown(1.0));
        availability = Require.between("Availability", builder.availability, InputRanges.SMALLEST, 1);
        repairTime = Require.notNegative("Repair time", builder.repairTime);
        concurrency = Require.between("Concurrency", builder.concurrency, 1, InputRanges.MAX_SERVERS);
        patience = Require.between("Patience", builder.patience, InputRanges.SMALLEST, Double.POSITIVE_INFINITY);
        waitingRoom = builder.waitingRoom;
        waitingRoom.ifPresent(room -> Require.between("Waiting room", room, 0, InputRanges.MAX_WAITING_ROOM));
        speedUncertainty = Require.between("Speed uncertainty", builder.speedUncertainty, 0, Math.nextDown(1.0));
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
                .headcount(headcount)
                .shrinkage(shrinkage)
                .availability(availability)
                .repairTime(repairTime)
                .concurrency(concurrency)
                .patience(patience)
                .speedUncertainty(speedUncertainty)
                .weight(weight)
                .minArrivals(minArrivals)
                .maxArrivals(maxArrivals)
                .minShare(minShare)
                .maxShare(maxShare)
                .maxUtilization(maxUtilization)
                .maxWait(maxWait);
        copy.waitingRoom = waitingRoom;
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

    /** Returns the number of servers, with a fraction rounded up; a station with none is closed. */
    public int servers() {
        return (int) Math.ceil(headcount);
    }

    /** Returns the number of servers, which part-time work may make a fraction. */
    public double headcount() {
        return headcount;
    }

    /** Returns the share of paid time that servers are away; 0 by default. */
    public double shrinkage() {
        return shrinkage;
    }

    /** Returns the share of time that a server can work; 1 by default. */
    public double availability() {
        return availability;
    }

    /** Returns the mean time to repair a breakdown. With 0, the default, lost time only slows the work down. */
    public double repairTime() {
        return repairTime;
    }

    /** Returns how many jobs one server handles at once, each at the service rate; 1 by default. */
    public double concurrency() {
        return concurrency;
    }

    /** Returns the mean time that a job waits before it leaves, or infinity. */
    public double patience() {
        return patience;
    }

    /** Returns how many jobs may wait, if that is limited. Any more are turned away. */
    public OptionalInt waitingRoom() {
        return waitingRoom;
    }

    /** Returns whether it is open, and has a patience or a waiting room. It can then be sent any number of jobs. */
    public boolean losesJobs() {
        return headcount > 0 && (Double.isFinite(patience) || waitingRoom.isPresent());
    }

    /** Returns the capacity on paper: headcount × service rate. */
    public double capacity() {
        return headcount * serviceRate;
    }

    /** Returns the capacity after shrinkage, availability and concurrency. */
    public double effectiveCapacity() {
        return capacity() * (1 - shrinkage) * availability * concurrency;
    }

    /** Returns the share by which the service rate may be off, either way; 0 by default. */
    public double speedUncertainty() {
        return speedUncertainty;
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
        return name + " (" + (headcount == servers() ? String.valueOf(servers()) : String.valueOf(headcount)) + " × "
                + serviceRate + ", k = " + k + ")";
    }

    /** Collects a station's values. Each method sets what the {@link Station} method of the same name returns. */
    public static final class Builder {
        private final String name;
        private double serviceRate;
        private double k = 1;
        private double headcount = 1;
        private double shrinkage;
        private double availability = 1;
        private double repairTime;
        private double concurrency = 1;
        private double patience = Double.POSITIVE_INFINITY;
        private OptionalInt waitingRoom = OptionalInt.empty();
        private double speedUncertainty;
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

        /** Sets {@link Station#headcount()} to a whole number. */
        public Builder servers(int value) {
            return headcount(value);
        }

        public Builder headcount(double value) {
            headcount = value;
            return this;
        }

        public Builder shrinkage(double value) {
            shrinkage = value;
            return this;
        }

        public Builder availability(double value) {
            availability = value;
            return this;
        }

        public Builder repairTime(double value) {
            repairTime = value;
            return this;
        }

        public Builder concurrency(double value) {
            concurrency = value;
            return this;
        }

        public Builder patience(double value) {
            patience = value;
            return this;
        }

        public Builder waitingRoom(int value) {
            waitingRoom = OptionalInt.of(value);
            return this;
        }

        public Builder speedUncertainty(double value) {
            speedUncertainty = value;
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
