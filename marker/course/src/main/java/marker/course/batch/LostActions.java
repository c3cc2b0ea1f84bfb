package marker.course.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.hand.Allocation;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.hand.Settlement;
import marker.course.hand.StaffMarks;
import marker.course.hand.TaskOverride;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.report.ReportComment;
import marker.course.report.ReportJson;
import marker.course.report.ReportStaffMark;
import marker.course.report.ReportTask;

/** Finds a ledger that lacks actions which its reports show, and puts back the marks and comments that those still hold. */
public final class LostActions {
    private static final Author RECOVERY = new Author("marker recover", "Restored from the report.");

    private LostActions() {}

    /** {@code out} holds the ledger. It makes none. */
    static void requireNone(Path out, List<Path> folders) {
        if (!ahead(out, folders).isEmpty()) {
            throw new BadInputException("The reports were written from a newer ledger than " + Ledger.fileIn(out)
                    + ", so hand marks or other decisions may be missing from it. It may have been deleted, emptied or replaced by an older copy."
                    + " Put the newest copy back, or run `marker recover " + out
                    + "` to restore the tasks' marks and the comments from the reports.");
        }
    }

    /** Returns a line for each student who got something back. */
    public static List<String> recover(Path out) throws IOException {
        List<String> recovered = new ArrayList<>();
        for (Path folder : ahead(out, LostOverrides.foldersOf(out))) {
            try (Ledger ledger = Ledger.open(out)) {
                for (Path file : EarlierRun.finalReports(folder, !folder.equals(out))) {
                    ReportJson.read(file)
                            .filter(report -> lacks(ledger, report))
                            .ifPresent(report -> {
                                ledger.actions().atomically(() -> restore(ledger, report));
                                recovered.add(report.student() + ", " + report.assignment()
                                        + ": the marks and comments of staff");
                            });
                }
                LastActionFile.write(folder, 0);
            }
        }
        return recovered;
    }

    private static List<Path> ahead(Path out, List<Path> folders) {
        // The folders first: an action that is made meanwhile reaches the ledger before it reaches them.
        Map<Path, Long> shown = new LinkedHashMap<>();
        folders.forEach(folder -> shown.put(folder, LastActionFile.read(folder)));
        shown.values().removeIf(id -> id == 0);
        if (!shown.isEmpty() && Files.exists(Ledger.fileIn(out))) {
            try (Ledger ledger = Ledger.open(out)) {
                long last = ledger.actions().lastId();
                shown.values().removeIf(id -> id <= last);
            }
        }
        return List.copyOf(shown.keySet());
    }

    private static boolean lacks(Ledger ledger, Report written) {
        Report onRecord = onRecord(ledger, written);
        return lacksMarking(onRecord, written)
                || written.tasks().stream().anyMatch(task -> needsOverride(onRecord, task));
    }

    private static Report onRecord(Ledger ledger, Report written) {
        return ledger.decisions().applyToTasks(StaffMarks.removedFrom(written.withoutOverride()));
    }

    private static boolean lacksMarking(Report onRecord, Report written) {
        return !onRecord.comments().containsAll(written.comments())
                || written.manualTasks().stream().anyMatch(task -> isByHand(task) && differs(onRecord, task));
    }

    /** To set one, or to withdraw one that an older ledger still has. */
    private static boolean needsOverride(Report onRecord, ReportTask task) {
        boolean hasOne =
                onRecord.task(task.id()).filter(LostActions::isOverridden).isPresent();
        return isOverridden(task) != hasOne || (task.staff() != null && !isByHand(task) && differs(onRecord, task));
    }

    private static boolean differs(Report onRecord, ReportTask task) {
        return !onRecord.task(task.id()).map(ReportTask::mark).equals(Optional.ofNullable(task.mark()));
    }

    private static boolean isOverridden(ReportTask task) {
        return task.staff() != null && task.staff().source() == ReportStaffMark.Source.OVERRIDE;
    }

    private static boolean isByHand(ReportTask task) {
        return task.manual() && task.staff() != null && !isOverridden(task);
    }

    /** A marker's mark comes back as a typed mark, and any other as an override. A marking that the ledger has is kept. */
    private static boolean restore(Ledger ledger, Report report) {
        Report before = onRecord(ledger, report);
        for (ReportTask task : report.tasks()) {
            if (needsOverride(before, task)) {
                Optional<ReportStaffMark> staff =
                        Optional.ofNullable(task.staff()).filter(any -> !isByHand(task));
                ledger.actions()
                        .record(
                                TaskOverride.KIND,
                                new Scope(report.assignment(), report.student(), task.id()),
                                new TaskOverride(
                                        task.id(),
                                        staff.isEmpty() ? null : task.mark(),
                                        staff.map(ReportStaffMark::replacedMark).orElse(null),
                                        task.outOf(),
                                        Marking.workOf(report)),
                                RECOVERY.because(
                                        staff.map(ReportStaffMark::reason).orElse(RECOVERY.reason())));
            }
        }
        if (lacksMarking(onRecord(ledger, report), report)) {
            restoreMarking(ledger, report);
        }
        return true;
    }

    private static void restoreMarking(Ledger ledger, Report report) {
        // Otherwise marks that were flagged as being for other work would come back as confirmed.
        boolean wasFlagged =
                report.notes().stream().anyMatch(note -> note.message().equals(StaffMarks.OTHER_WORK));
        String work = wasFlagged ? "" : Marking.workOf(report);
        Map<String, Marking.Entry> entries = new LinkedHashMap<>();
        for (ReportTask task : report.manualTasks()) {
            if (isByHand(task)) {
                entries.put(
                        task.id(),
                        new Marking.Entry(
                                requireNonNull(task.staff()).chosen(),
                                task.mark(),
                                textOf(report, task.id()::equals),
                                task.outOf()));
            }
        }
        List<Marking.Comment> lines = report.comments().stream()
                .filter(comment -> comment.file() != null)
                .map(comment -> new Marking.Comment(
                        requireNonNull(comment.file()), requireNonNullElse(comment.line(), 1), comment.text(), ""))
                .toList();
        Marking marking = new Marking(entries, lines, textOf(report, task -> !entries.containsKey(task)), true, work);
        // A report has a mark only once second marking is over, and an older ledger may not know that it is.
        Allocation allocation = Allocation.of(ledger.actions().standing(), report.assignment(), report.student());
        boolean wasSettled = ledger.actions()
                .standing()
                .find(Settlement.KIND, Scope.of(report.assignment(), report.student()))
                .isPresent();
        if ((wasSettled || !allocation.second().isEmpty()) && !entries.isEmpty()) {
            Map<String, Settlement.Agreed> agreed = new LinkedHashMap<>();
            entries.keySet().forEach(task -> agreed.put(task, new Settlement.Agreed(Round.FIRST, null)));
            ledger.actions()
                    .record(
                            Settlement.KIND,
                            Scope.of(report.assignment(), report.student()),
                            new Settlement(agreed),
                            RECOVERY);
        }
        ledger.actions()
                .record(Marking.KIND, Round.FIRST.scope(report.assignment(), report.student()), marking, RECOVERY);
    }

    private static String textOf(Report report, Predicate<String> ofTask) {
        return report.comments().stream()
                .filter(comment -> comment.file() == null && ofTask.test(requireNonNullElse(comment.task(), "")))
                .map(ReportComment::text)
                .collect(joining("\n\n"));
    }
}
