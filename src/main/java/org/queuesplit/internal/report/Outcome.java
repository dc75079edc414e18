package org.queuesplit.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.input.Layout;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.input.Request;
import org.queuesplit.model.Plan;

/** What became of one plan, or of a file that has none. */
public sealed interface Outcome {
    /** Returns null where the outcome concerns the whole file. */
    @Nullable
    String sheet();

    default Outcome withWarning(Remark warning) {
        return this;
    }

    record Solved(Request request, Study study, List<Remark> warnings) implements Outcome {
        @Override
        public String sheet() {
            return layout().sheet();
        }

        public Layout layout() {
            return request.layout();
        }

        public Solution solution() {
            return study.solution();
        }

        public Plan plan() {
            return request.plan();
        }

        @Override
        public Solved withWarning(Remark warning) {
            return new Solved(
                    request,
                    study,
                    Stream.concat(warnings.stream(), Stream.of(warning)).toList());
        }
    }

    /** The input is wrong. */
    record Refused(@Nullable String sheet, List<Remark> problems, List<Remark> warnings) implements Outcome {
        @Override
        public Refused withWarning(Remark warning) {
            return new Refused(
                    sheet,
                    problems,
                    Stream.concat(warnings.stream(), Stream.of(warning)).toList());
        }
    }

    /** A file could not be read or written, or we have a bug. */
    record Failed(@Nullable String sheet, String message) implements Outcome {}
}
