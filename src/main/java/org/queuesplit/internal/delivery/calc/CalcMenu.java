package org.queuesplit.internal.delivery.calc;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.NumberText.figure;

import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.uno.XComponentContext;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.template.TemplateChoice;
import org.queuesplit.internal.report.text.ProgressText;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.MemoryResult;

/** Carries out the commands of our menu and toolbar. */
public final class CalcMenu extends WeakBase implements XJobExecutor {
    static final String SERVICE = "org.queuesplit.calc.Menu";
    static final String SOLVE = "solve";
    static final String STOP = "stop";

    /** Stands before a template's id. */
    static final String TEMPLATE = "template-";

    private static final int MAX_LISTED = 6;

    /** Calc makes a new menu object for every click. */
    private static final AtomicReference<@Nullable Thread> SOLVING = new AtomicReference<>();

    private final XComponentContext context;

    public CalcMenu(XComponentContext context) {
        this.context = context;
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException, com.sun.star.uno.Exception;
    }

    @Override
    public void trigger(String command) {
        CalcWindow window = new CalcWindow(context);
        reporting(window, () -> {
            Thread solving = SOLVING.get();
            if (command.startsWith(TEMPLATE)) {
                TemplateChoice choice = TemplateChoice.withId(command.substring(TEMPLATE.length()))
                        .orElseThrow();
                window.openAsNew(choice.id() + ".xlsx", choice.template().get().bytes());
            } else if (command.equals(STOP)) {
                Optional.ofNullable(solving).ifPresent(Thread::interrupt);
            } else if (solving != null) {
                window.tell(
                        "Still solving",
                        "A workbook is being solved. Wait for it, or choose queuesplit > Stop Solving.");
            } else {
                solve(window);
            }
        });
    }

    /** Only the solving leaves Calc's own thread, so that Calc stays usable meanwhile. */
    private static void solve(CalcWindow window) throws com.sun.star.uno.Exception {
        String name = window.title();
        byte[] workbook = window.asXlsx();
        XStatusIndicator status = window.status("queuesplit: Solving");
        Thread thread = new Thread(
                () -> {
                    MemoryResult result = MemoryResult.of(
                            name,
                            workbook,
                            Corrections.NONE,
                            true,
                            (jobs, precision) -> window.later(
                                    () -> status.setText("queuesplit: " + ProgressText.simulating(jobs, precision))));
                    boolean wasStopped = Thread.interrupted();
                    SOLVING.set(null);
                    window.later(() -> reporting(window, () -> {
                        status.end();
                        if (!wasStopped) {
                            show(result, window);
                        }
                    }));
                },
                "queuesplit");
        thread.setContextClassLoader(CalcMenu.class.getClassLoader());
        thread.setDaemon(true);
        SOLVING.set(thread);
        thread.start();
    }

    private static void show(MemoryResult result, CalcWindow window) throws com.sun.star.uno.Exception {
        List<Message> problems = result.results().stream()
                .flatMap(plan -> plan.problems().stream())
                .toList();
        boolean anySolved = PlanResult.anySolved(result.results());
        if (!problems.isEmpty()) {
            problems.stream()
                    .map(Message::address)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(window::select);
            window.tell(anySolved ? "Not every plan was solved" : "Not solved", listed(problems));
        }
        if (result.output().isPresent() && (anySolved || problems.size() > MAX_LISTED || asks(problems))) {
            window.openAsUnsaved(
                    result.output().get().name(), result.output().get().bytes());
        }
    }

    private static String listed(List<Message> problems) {
        return problems.stream().limit(MAX_LISTED).map(Message::toString).collect(joining("\n\n"))
                + (problems.size() > MAX_LISTED
                        ? "\n\nA copy opens next, with all " + figure(problems.size()) + " problems marked."
                        : asks(problems)
                                ? "\n\nA copy opens next. Say what each cell is on its Reading sheet, and solve that copy."
                                : "");
    }

    /** Calc would swallow an exception without a word. */
    private static void reporting(CalcWindow window, Step step) {
        try {
            step.run();
        } catch (com.sun.star.uno.Exception e) {
            window.tell("Not done", "LibreOffice could not hand over or open the workbook: " + e.getMessage());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            window.tell("Not done", FailureText.describe(e));
        }
    }

    /** Returns whether a correction may mend one of the problems. */
    private static boolean asks(List<Message> problems) {
        return problems.stream().anyMatch(problem -> !problem.suggestions().isEmpty());
    }
}
