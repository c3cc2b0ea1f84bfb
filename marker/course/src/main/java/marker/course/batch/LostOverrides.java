package marker.course.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.report.ReportOverride;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/** Finds the overrides that reports show and their ledger lacks, as when it was deleted or put back from a backup. */
public final class LostOverrides {
    private static final String UNKNOWN = "(not on record)";

    private LostOverrides() {}

    /** Looks at every report whose ledger is that of {@code out}. It makes no ledger. */
    public static void requireNone(Path out) {
        refuse(out, find(out, foldersOf(out)));
        LostActions.requireNone(out, foldersOf(out));
    }

    /** The same for one folder of reports: {@code out} itself, or one that a course keeps in it. */
    public static void requireNone(Path out, Path reports) {
        refuse(out, find(out, List.of(reports)));
        LostActions.requireNone(out, List.of(reports));
    }

    /** Whether the student's report in a course's folder shows an override that the open ledger lacks. */
    public static boolean anyOf(Ledger ledger, String assignment, StudentId student) {
        Path file = ledger.folder()
                .resolve(assignment)
                .resolve(OutputFolder.STUDENTS)
                .resolve(student.folderName())
                .resolve(OutputFolder.REPORT_JSON);
        return !lacking(ledger, shownIn(file)).isEmpty();
    }

    /** Puts them back on record, and returns them. */
    public static List<StaffDecision> recover(Path out) {
        List<StaffDecision> lost = find(out, foldersOf(out));
        if (!lost.isEmpty()) {
            try (Ledger ledger = Ledger.open(out)) {
                ledger.decisions().record(lost);
            }
        }
        return lost;
    }

    private static void refuse(Path out, List<StaffDecision> lost) {
        if (!lost.isEmpty()) {
            List<String> students = lost.stream()
                    .map(ruling -> new StudentId(ruling.student()).toString())
                    .distinct()
                    .toList();
            throw new BadInputException("The reports show an override that is missing from " + Ledger.fileIn(out)
                    + ", for " + Reasons.some(students)
                    + ". The ledger may have been deleted, emptied or replaced by an older copy."
                    + " Put the newest copy back, or run `marker recover " + out
                    + "` to restore the overrides from the reports.");
        }
    }

    static List<Path> foldersOf(Path out) {
        try {
            return Stream.concat(Stream.of(out), OutputFolder.foldersIn(out).stream())
                    .toList();
        } catch (IOException e) {
            throw unreadable(out, e);
        }
    }

    private static List<StaffDecision> find(Path out, List<Path> folders) {
        // The reports first: an override that is made meanwhile reaches the ledger before it reaches them.
        List<List<StaffDecision>> shown = new ArrayList<>();
        for (Path folder : folders) {
            try {
                if (Files.isDirectory(folder.resolve(OutputFolder.WORK)) || folder.equals(out)) {
                    EarlierRun.finalReports(folder, !folder.equals(out)).forEach(file -> shown.add(shownIn(file)));
                }
            } catch (IOException e) {
                throw unreadable(folder, e);
            }
        }
        shown.removeIf(List::isEmpty);
        if (shown.isEmpty() || !Files.exists(Ledger.fileIn(out))) {
            return shown.stream().flatMap(List::stream).toList();
        }
        try (Ledger ledger = Ledger.open(out)) {
            return shown.stream()
                    .flatMap(each -> lacking(ledger, each).stream())
                    .toList();
        }
    }

    /** All from the first that is lost, since a commit that is put back would otherwise end the mark after it. */
    private static List<StaffDecision> lacking(Ledger ledger, List<StaffDecision> ofOneReport) {
        return ofOneReport.stream()
                .dropWhile(shown -> ledger.decisions().rulings(shown.assignment(), shown.student()).stream()
                        .anyMatch(held -> accountsFor(held, shown)))
                .toList();
    }

    /** A report gives the time to the second, and may lag behind a later decision. */
    private static boolean accountsFor(StaffDecision held, StaffDecision shown) {
        if (shown.mark() == null) {
            return Objects.equals(held.commit(), shown.commit());
        }
        long later = held.at().getEpochSecond() - shown.at().getEpochSecond();
        return later > 0 || (later == 0 && Marks.text(held.mark()).equals(Marks.text(shown.mark())));
    }

    /** Oldest first. */
    private static List<StaffDecision> shownIn(Path file) {
        try {
            byte[] json = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
            String text = new String(json, UTF_8);
            // Few reports have one, and parsing them all would slow every command.
            Optional<Report> report = text.contains("\"override\":") || text.contains(StaffDecision.BEFORE_THE_REASON)
                    ? ReportJson.parse(json).filter(each -> each.mode() == Mode.FINAL)
                    : Optional.empty();
            return report.isPresent()
                    ? rulingsOf(report.get(), Files.getLastModifiedTime(file).toInstant())
                    : List.of();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static List<StaffDecision> rulingsOf(Report report, Instant written) {
        ReportOverride override = report.override();
        Instant at = override == null ? written : timeOf(override);
        List<StaffDecision> rulings = new ArrayList<>();
        for (ReportDeadline deadline : report.deadlines()) {
            if (deadline.source() == ReportDeadline.Source.STAFF && deadline.commit() != null) {
                String task =
                        report.deadlines().size() == 1 ? null : deadline.tasks().get(0);
                String reason = reasonFor(deadline.commit(), report).orElse(UNKNOWN);
                rulings.add(choice(report, deadline.commit(), task, reason, at));
            }
        }
        String commit = report.commit();
        if (report.deadlines().isEmpty() && commit != null) {
            reasonFor(commit, report).ifPresent(reason -> rulings.add(choice(report, commit, null, reason, at)));
        }
        if (override != null) {
            rulings.add(new StaffDecision(
                    report.assignment(),
                    report.student(),
                    override.mark(),
                    null,
                    null,
                    override.replacedMark(),
                    report.outOf(),
                    requireNonNullElse(override.reason(), UNKNOWN),
                    requireNonNullElse(override.by(), UNKNOWN),
                    at));
        }
        return rulings;
    }

    private static StaffDecision choice(
            Report report, String commit, @Nullable String task, String reason, Instant at) {
        return new StaffDecision(
                report.assignment(), report.student(), null, commit, task, null, report.outOf(), reason, UNKNOWN, at);
    }

    private static Optional<String> reasonFor(String commit, Report report) {
        Pattern note = Pattern.compile("(?s)(?:For tasks? [^:]*: )?"
                + Pattern.quote(
                        StaffDecision.BEFORE_THE_COMMIT + Wording.shortCommit(commit) + StaffDecision.BEFORE_THE_REASON)
                + "(.*)");
        return report.notes().stream()
                .map(each -> note.matcher(String.valueOf(each.message())))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst();
    }

    private static Instant timeOf(ReportOverride override) {
        try {
            return Instant.parse(String.valueOf(override.at()));
        } catch (DateTimeParseException edited) {
            return Instant.EPOCH;
        }
    }

    private static BadInputException unreadable(Path path, IOException cause) {
        return new BadInputException(
                "cannot read " + path + " to look for overrides (" + Reasons.of(cause) + "); fix that first", cause);
    }
}
