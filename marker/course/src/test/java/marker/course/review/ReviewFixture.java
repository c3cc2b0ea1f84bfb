package marker.course.review;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.batch.CohortRun;
import marker.course.cohort.Cohort;
import marker.course.hand.Allocation;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.ledger.Ledger;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportComment;
import marker.course.report.ReportJson;
import marker.course.report.ReportNote;
import marker.course.testing.Folders;
import marker.engine.result.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of work, marked by a {@link DesignMarker}, with its ledger open. */
abstract class ReviewFixture {
    static final Author LECTURER = new Author("lecturer", "Agreed.");
    static final Author ONE = new Author("one", "");
    static final Author TWO = new Author("two", "");

    final DesignMarker scheme = new DesignMarker();

    @TempDir
    Path folder;

    Path out;
    Ledger ledger;

    @BeforeEach
    void openLedger() {
        out = folder.resolve("out");
        ledger = Ledger.open(out);
    }

    @AfterEach
    void closeLedger() {
        ledger.close();
    }

    /** Hands in each student's work, given as ids and texts in turn, and marks the cohort. */
    void handIn(String... work) throws IOException {
        for (int i = 0; i < work.length; i += 2) {
            Folders.write(
                    folder.resolve("work/" + work[i] + (work[i + 1].isEmpty() ? "/notes.md" : "/work.scala")),
                    work[i + 1]);
        }
        run((row, done, total) -> {});
    }

    void run(CohortRun.Listener listener) {
        try (Cohort cohort = cohort()) {
            new CohortRun(scheme, cohort, out, 1, true).run(listener);
        }
    }

    Cohort cohort() {
        return Cohort.open(folder.resolve("work"), CohortRun.workFolder(out), null);
    }

    MarkedAssignment assignment() {
        return MarkedAssignment.of(ledger, "words", null);
    }

    Scripts scripts() {
        return Scripts.of(assignment()).orElseThrow();
    }

    Script script(String student) {
        return scripts().of(student).orElseThrow();
    }

    Overrides overrides(String student) {
        return new Overrides(assignment(), student);
    }

    Report report(String student) {
        return assignment().finalReport(student);
    }

    /** Such as "4 9 5 = 18", with "-" for no mark. */
    String marks(String student) {
        return marksIn(report(student));
    }

    static String marksIn(Report report) {
        return report.tasks().stream()
                        .map(task -> task.mark() == null ? "-" : Marks.text(task.mark()))
                        .collect(joining(" "))
                + " = "
                + (report.status() == Status.MARKED ? Marks.text(report.mark()) : ReportJson.word(report.status()));
    }

    List<String> flags(String student) {
        return report(student).notes().stream()
                .filter(ReportNote::needsStaff)
                .map(ReportNote::message)
                .toList();
    }

    static List<String> commentsIn(Report report) {
        return report.comments().stream().map(ReportComment::inWords).toList();
    }

    String marksCsv() throws IOException {
        return Files.readString(out.resolve("marks.csv"));
    }

    void finish(String student, String... entries) {
        save(student, Round.FIRST, true, List.of(), entries);
    }

    void finishSecond(String student, String... entries) {
        save(student, Round.SECOND, true, List.of(), entries);
    }

    /** An entry for each manual task, in order: a typed mark, or the ids of rubric items. */
    HandMarking.Saved save(
            String student, Round round, boolean finish, List<Marking.Comment> comments, String... entries) {
        Map<String, HandMarking.Entered> tasks = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i++) {
            tasks.put(
                    scheme.manual.get(i).id(),
                    entries[i].matches("[\\d.,]*")
                            ? new HandMarking.Entered(List.of(), entries[i], "")
                            : new HandMarking.Entered(List.of(entries[i].split(" ", -1)), "", ""));
        }
        Scripts scripts = scripts();
        Script script = scripts.of(student).orElseThrow();
        HandMarking marking = new HandMarking(scripts, script, round);
        return marking.save(
                new HandMarking.Draft(
                        marking.current().map(Action::id).orElse(0L), script.work(), tasks, comments, "", finish),
                assignment().result(script.student()),
                round == Round.FIRST ? ONE : TWO);
    }

    void giveToBoth(String student) {
        new Sharing(scripts()).move(script(student), new Allocation("one", "two"), LECTURER);
    }

    void settle(String student, String design, String style) {
        Moderation moderation = new Moderation(scripts());
        moderation.settle(
                script(student), moderation.version(script(student)), Map.of("2", design, "3", style), LECTURER);
    }

    MistakeGroup groupOf(String student) {
        Script script = script(student);
        return MistakeGroup.allIn(scripts()).stream()
                .filter(group -> group.members().contains(script))
                .findFirst()
                .orElseThrow();
    }

    void commentOnGroupOf(String student, String text, String mark) {
        MistakeGroup group = groupOf(student);
        group.write(group.version(), text, mark, true, LECTURER);
    }

    static Marking.Comment fromBank(int line, String id) {
        return new Marking.Comment("work.scala", line, "", id);
    }
}
