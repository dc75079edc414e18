package org.queuesplit.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.input.reading.PlanLayout;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.model.Plan;

/** What became of one plan, or of a file that has none. */
public sealed interface PlanResult {
    /** Returns null where the result concerns the whole file. */
    @Nullable
    String sheet();

    static boolean anySolved(List<PlanResult> results) {
        return results.stream().anyMatch(Solved.class::isInstance);
    }

    /** Returns why it was not solved. */
    default List<Message> problems() {
        return List.of();
    }

    /** Returns its warnings and its notes. */
    default List<Message> remarks() {
        return List.of();
    }

    /** Returns the remarks that may change the answer. */
    default List<Message> warnings() {
        return remarks().stream().filter(remark -> !remark.isNote()).toList();
    }

    default List<Message> notes() {
        return remarks().stream().filter(Message::isNote).toList();
    }

    default WhatWasRead read() {
        return WhatWasRead.NOTHING;
    }

    default PlanResult withWarning(Message warning) {
        return this;
    }

    record Solved(PlanInput input, PlanView view, List<Message> remarks, WhatWasRead read) implements PlanResult {
        @Override
        public String sheet() {
            return layout().sheet();
        }

        public PlanLayout layout() {
            return input.layout();
        }

        public PlanSplits splits() {
            return view.splits();
        }

        public Plan plan() {
            return view.plan();
        }

        @Override
        public Solved withWarning(Message warning) {
            return new Solved(
                    input,
                    view,
                    Stream.concat(remarks.stream(), Stream.of(warning)).toList(),
                    read);
        }
    }

    /**
     * The input is wrong.
     *
     * @param extraServers for each problem that servers would solve
     */
    record Refused(
            @Nullable String sheet,
            List<Message> problems,
            List<Message> remarks,
            WhatWasRead read,
            Map<Message, Staffing> extraServers)
            implements PlanResult {
        @Override
        public Refused withWarning(Message warning) {
            return new Refused(
                    sheet,
                    problems,
                    Stream.concat(remarks.stream(), Stream.of(warning)).toList(),
                    read,
                    extraServers);
        }
    }

    /** A file could not be read or written, or we have a bug. */
    record Failed(@Nullable String sheet, String message) implements PlanResult {
        @Override
        public List<Message> problems() {
            return List.of(Message.of(Problem.FAILED, null, message));
        }
    }
}
