package org.queuesplit.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A stream of work, the stations that can take it, and what to minimize. */
public final class Plan {
    private final double totalArrivalRate;
    private final List<Station> stations;
    private final List<JobType> jobTypes;
    private final String timeUnit;
    private final OptionalDouble hoursPerDay;
    private final OptionalDouble hoursPerTimeUnit;
    private final Objective objective;
    private final double maxUtilization;
    private final OptionalDouble targetWait;
    private final double serviceLevel;
    private final double percentile;
    private final double totalUncertainty;
    private final DispatchRule todaysRule;
    private final Optional<DispatchRule> newRule;

    private Plan(Builder builder) {
        totalArrivalRate = Require.positive("Total arrival rate", builder.totalArrivalRate);
        stations = List.copyOf(builder.stations);
        jobTypes = List.copyOf(builder.jobTypes);
        timeUnit = requireNonNull(builder.timeUnit);
        hoursPerDay = builder.hoursPerDay;
        hoursPerTimeUnit = builder.hoursPerTimeUnit;
        objective = requireNonNull(builder.objective);
        maxUtilization = Require.between("Max utilization", builder.maxUtilization, 0, 1);
        targetWait = builder.targetWait;
        serviceLevel = Require.between("Service level", builder.serviceLevel, 0, Math.nextDown(1.0));
        percentile = Require.between("Percentile", builder.percentile, Double.MIN_VALUE, Math.nextDown(1.0));
        totalUncertainty = Require.between("Total uncertainty", builder.totalUncertainty, 0, Math.nextDown(1.0));
        todaysRule = requireNonNull(builder.todaysRule);
        newRule = builder.newRule;
        hoursPerDay.ifPresent(hours -> Require.between("Hours per day", hours, Double.MIN_VALUE, 24));
        hoursPerTimeUnit.ifPresent(
                hours -> Require.between("Hours per time unit", hours, Double.MIN_VALUE, Double.MAX_VALUE));
        targetWait.ifPresent(wait -> Require.notNegative("Target wait", wait));
        if (stations.isEmpty()) {
            throw new IllegalArgumentException("A plan needs at least one station");
        }
        if (!jobTypes.isEmpty() && jobTypes.stream().allMatch(type -> type.arrivals() == 0)) {
            throw new IllegalArgumentException("Some job type must have arrivals");
        }
        if (jobTypes.stream().flatMap(type -> type.stations().stream()).anyMatch(index -> index >= stations.size())) {
            throw new IllegalArgumentException("A job type names a station that the plan does not have");
        }
        if (targetWait.isEmpty() && (serviceLevel > 0 || objective == Objective.LATE_SHARE)) {
            throw new IllegalArgumentException("A service level and the late-share objective need a target wait");
        }
    }

    /** Returns a plan in hours that minimizes time in system. */
    public static Plan of(double totalArrivalRate, List<Station> stations) {
        return builder(totalArrivalRate, stations).build();
    }

    /** Starts from a plan in hours that minimizes time in system. */
    public static Builder builder(double totalArrivalRate, List<Station> stations) {
        return new Builder(totalArrivalRate, stations);
    }

    /** Starts from a copy of this plan. */
    public Builder toBuilder() {
        Builder copy = builder(totalArrivalRate, stations)
                .jobTypes(jobTypes)
                .timeUnit(timeUnit)
                .objective(objective)
                .maxUtilization(maxUtilization)
                .serviceLevel(serviceLevel)
                .percentile(percentile)
                .totalUncertainty(totalUncertainty)
                .todaysRule(todaysRule);
        copy.newRule = newRule;
        copy.hoursPerDay = hoursPerDay;
        copy.hoursPerTimeUnit = hoursPerTimeUnit;
        copy.targetWait = targetWait;
        return copy;
    }

    /** Returns M, the jobs that arrive per time unit. */
    public double totalArrivalRate() {
        return totalArrivalRate;
    }

    /** Returns the stations, in the order that every result keeps. */
    public List<Station> stations() {
        return stations;
    }

    /** Returns the kinds of job that make up the total; none if any station can do any job. */
    public List<JobType> jobTypes() {
        return jobTypes;
    }

    /** Returns the sum of the stations' capacities on paper. */
    public double capacity() {
        return stations.stream().mapToDouble(Station::capacity).sum();
    }

    /** Returns the sum of the stations' effective capacities. */
    public double effectiveCapacity() {
        return stations.stream().mapToDouble(Station::effectiveCapacity).sum();
    }

    /** Returns whether some station loses jobs. Such a plan is solved for {@link Objective#LOST_SHARE}. */
    public boolean losesJobs() {
        return stations.stream().anyMatch(Station::losesJobs);
    }

    /** Returns the time unit's name, in the singular. It only labels results. */
    public String timeUnit() {
        return timeUnit;
    }

    /** Returns the working hours in a day, which lets messages show days as hours. */
    public OptionalDouble hoursPerDay() {
        return hoursPerDay;
    }

    /** Returns the working hours in the time unit, which lets messages show a part of a shift or a week in minutes. */
    public OptionalDouble hoursPerTimeUnit() {
        return hoursPerTimeUnit;
    }

    /** Returns what the recommended split minimizes. */
    public Objective objective() {
        return objective;
    }

    /** Returns the cap on every station's utilization, from 0 to 1; 1 is no limit. */
    public double maxUtilization() {
        return maxUtilization;
    }

    /** Returns the time in queue after which a job counts as late. */
    public OptionalDouble targetWait() {
        return targetWait;
    }

    /** Returns the least share of each station's jobs that must not be late; 0 is no limit. */
    public double serviceLevel() {
        return serviceLevel;
    }

    /** Returns the share of jobs that a percentile wait covers; 0.95 unless set. */
    public double percentile() {
        return percentile;
    }

    /** Returns the share by which the total may be off, either way; 0 by default. */
    public double totalUncertainty() {
        return totalUncertainty;
    }

    /** Returns how the work is handed out today; at random unless set. */
    public DispatchRule todaysRule() {
        return todaysRule;
    }

    /** Returns the rule to change to, if one has been chosen. */
    public Optional<DispatchRule> newRule() {
        return newRule;
    }

    @Override
    public String toString() {
        return totalArrivalRate + " per " + timeUnit + " over " + stations + ", " + objective.id();
    }

    /** Collects a plan's values. Each method sets what the {@link Plan} method of the same name returns. */
    public static final class Builder {
        private double totalArrivalRate;
        private List<Station> stations;
        private List<JobType> jobTypes = List.of();
        private String timeUnit = "hour";
        private OptionalDouble hoursPerDay = OptionalDouble.empty();
        private OptionalDouble hoursPerTimeUnit = OptionalDouble.empty();
        private Objective objective = Objective.TIME_IN_SYSTEM;
        private double maxUtilization = 1;
        private OptionalDouble targetWait = OptionalDouble.empty();
        private double serviceLevel;
        private double percentile = 0.95;
        private double totalUncertainty;
        private DispatchRule todaysRule = DispatchRule.AT_RANDOM;
        private Optional<DispatchRule> newRule = Optional.empty();

        private Builder(double totalArrivalRate, List<Station> stations) {
            this.totalArrivalRate = totalArrivalRate;
            this.stations = stations;
        }

        public Builder totalArrivalRate(double value) {
            totalArrivalRate = value;
            return this;
        }

        public Builder stations(List<Station> value) {
            stations = value;
            return this;
        }

        public Builder jobTypes(List<JobType> value) {
            jobTypes = value;
            return this;
        }

        public Builder timeUnit(String value) {
            timeUnit = value;
            return this;
        }

        public Builder hoursPerDay(double value) {
            hoursPerDay = OptionalDouble.of(value);
            return this;
        }

        public Builder hoursPerTimeUnit(double value) {
            hoursPerTimeUnit = OptionalDouble.of(value);
            return this;
        }

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder maxUtilization(double value) {
            maxUtilization = value;
            return this;
        }

        public Builder targetWait(double value) {
            targetWait = OptionalDouble.of(value);
            return this;
        }

        public Builder serviceLevel(double value) {
            serviceLevel = value;
            return this;
        }

        public Builder percentile(double value) {
            percentile = value;
            return this;
        }

        public Builder totalUncertainty(double value) {
            totalUncertainty = value;
            return this;
        }

        public Builder todaysRule(DispatchRule value) {
            todaysRule = value;
            return this;
        }

        public Builder newRule(DispatchRule value) {
            newRule = Optional.of(value);
            return this;
        }

        /**
         * Returns the plan.
         *
         * @throws IllegalArgumentException if a value is out of range, or a target wait is needed and missing
         */
        public Plan build() {
            return new Plan(this);
        }
    }
}
