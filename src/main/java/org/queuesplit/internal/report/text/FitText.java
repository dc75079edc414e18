package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.history.ArrivalPattern;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.engine.history.LogFit;
import org.queuesplit.internal.engine.history.OpenHours;
import org.queuesplit.internal.engine.history.StationFit;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;

/** What a log says about the system, and what to check before trusting it, in sentences. */
public record FitText(JobLog log, LogFit fit) {
    /** The most jobs at once may be a slip if a station has that many for less than this share of its working time. */
    private static final double RARELY = 0.02;

    /** A station may work shifts if it is on duty for less than this share of the open hours. */
    private static final double PART_OF_THE_TIME = 0.6;

    private static final int MAX_OUTLIERS = 5;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    public String summary() {
        return EnglishText.count(fit.served(), "job") + (fit.served() == 1 ? " was" : " were") + " served at "
                + EnglishText.count(fit.stations().size(), "station")
                + fit.open()
                        .map(open -> (log.hasDates() ? span(open) : "") + ". In " + figure(open.hours(), 3) + " open "
                                + (open.hours() == 1 ? "hour" : "hours") + " on "
                                + EnglishText.count(open.days(), "day") + ", " + figure(open.rate(), 3)
                                + " arrived per hour")
                        .orElse("")
                + ".";
    }

    private static String span(OpenHours open) {
        List<String> days = DoubleStream.of(open.first(), open.last())
                .mapToObj(moment -> DATE.format(LocalDate.ofEpochDay((long) Math.floor(moment / 86_400))))
                .distinct()
                .toList();
        return days.size() == 1 ? " on " + days.get(0) : ", from " + days.get(0) + " to " + days.get(1);
    }

    /** Returns a sentence on the jobs that left, if any did. */
    public Optional<String> leavers() {
        String start = EnglishText.count(fit.leavers(), "job") + " left before service. ";
        return Optional.of(
                        fit.patience().isPresent()
                                ? start + "They count as arrivals, and give a Patience of "
                                        + TimeScale.ofSeconds(fit.patience().getAsDouble())
                                                .describe(fit.patience().getAsDouble())
                                        + ", give or take "
                                        + percent(Math.min(1, Math.rint(196 / Math.sqrt(fit.leavers())) / 100))
                                        + ". That is all waiting, of served jobs too, divided by their number."
                                : start
                                        + "The log does not say how long all jobs waited, so it gives no Patience, and they are not in the total.")
                .filter(text -> fit.leavers() > 0);
    }

    /** Returns how the arrivals compare with a random stream. */
    public String arrivals() {
        return fit.pattern()
                .map(pattern -> switch (pattern.kind()) {
                    case TOO_FEW ->
                        "The arrivals are too few to compare with the random stream that the formulas assume.";
                    case RANDOM -> "The arrivals are like the random stream that the formulas assume.";
                    case EVEN ->
                        "The arrivals are more even than the random stream that the formulas assume, so real waits are shorter than theirs.";
                    case BUNCHED ->
                        "The arrivals come more in bunches than the random stream that the formulas assume, so real waits are longer than theirs.";
                    case SWINGING ->
                        "The arrivals are random, but some days are much busier than others, so real waits are longer than by the formulas.";
                })
                .orElse("The log does not say when the jobs came.");
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (fit.open().isEmpty()) {
            warnings.add(
                    "The log does not say when the jobs came, so the plan has no total. Type it in, or export each job's date and time too.");
        }
        fit.open()
                .filter(open -> !log.hasDates())
                .ifPresent(open ->
                        warnings.add("The log has times without dates. Its rows are taken to be in order, and to cover "
                                + EnglishText.count(open.days(), "day") + ". If they are not, add a Date column."));
        if (fit.overClosedHours() > 0) {
            warnings.add(
                    EnglishText.count(fit.overClosedHours(), "job")
                            + " went on through a night or other closed hours, and all that time counts as service. If work stopped then, the rates are too low and k is too high: export the working time of each job as its Duration.");
        }
        fit.open()
                .filter(open -> open.rate() >= fit.capacity() && fit.patience().isEmpty())
                .ifPresent(
                        open -> warnings.add(
                                "In the open hours " + figure(open.rate(), 3)
                                        + " jobs arrive per hour, but the stations finish at most "
                                        + figure(fit.capacity(), 3)
                                        + ". They may work longer than jobs come in, or the logged times may hold pauses. Correct the total or the rates before you solve."));
        if (!log.hasStarts()) {
            warnings.add(
                    "The log does not say when each job began, so every station is taken to have 1 server. Correct its Servers if it has more.");
        }
        names(StationFit::hasFewJobs)
                .ifPresent(names -> warnings.add("Fewer than " + StationFit.FEW + " jobs are logged at " + names
                        + ". That says little about the rate, and k is taken as 1."
                        + (holdsBack() ? " Max arrivals keeps each such station to today's share." : "")));
        names(station -> station.servers() > 1 && station.timeAtMost() < RARELY)
                .ifPresent(names ->
                        warnings.add("Servers are the most jobs seen at once. At " + names + " that happened for under "
                                + percent(RARELY) + " of the working time, so check the Servers there."));
        fit.open()
                .filter(open -> log.hasStarts())
                .flatMap(open -> names(station -> station.times().size() >= 3 * StationFit.FEW
                        && station.onDuty() < PART_OF_THE_TIME * open.hours()))
                .ifPresent(names -> warnings.add("The plan has every station on duty in all open hours, but " + names
                        + " worked in under " + percent(PART_OF_THE_TIME)
                        + " of them. If that is by shifts, fit the teams with --station, or one shift with --where."));
        fit.stations().stream()
                .filter(station -> station.times().hasOutlier())
                .limit(MAX_OUTLIERS)
                .forEach(station -> {
                    double longest = station.times().quantile(1);
                    warnings.add("The longest job at " + EnglishText.brief(station.name()) + " took "
                            + TimeScale.ofSeconds(longest).describe(longest)
                            + ", far longer than all others, and sets its k. Delete that row if it is a slip.");
                });
        if (fit.repeats() > 0.01 * (double) fit.served()) {
            warnings.add(
                    EnglishText.count(fit.repeats(), "job")
                            + " repeat another's station and times exactly. If exports overlap, the total and the Servers are too high.");
        }
        leavers().filter(text -> fit.patience().isEmpty()).ifPresent(warnings::add);
        fit.pattern()
                .filter(pattern ->
                        pattern.kind() == ArrivalPattern.Kind.BUNCHED || pattern.kind() == ArrivalPattern.Kind.SWINGING)
                .ifPresent(pattern -> warnings.add(arrivals()));
        return warnings;
    }

    /** Returns whether stations with few jobs are kept to today's share, which needs others to take the rest. */
    public boolean holdsBack() {
        double share = fit.stations().stream()
                .filter(StationFit::hasFewJobs)
                .mapToDouble(StationFit::share)
                .sum();
        return share > 0 && share < 0.5;
    }

    private Optional<String> names(Predicate<StationFit> test) {
        return Optional.of(EnglishText.list(fit.stations().stream()
                        .filter(test)
                        .map(station -> EnglishText.brief(station.name()))
                        .toList()))
                .filter(names -> !names.isEmpty());
    }
}
