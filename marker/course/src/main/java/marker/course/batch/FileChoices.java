package marker.course.batch;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.course.action.Action;
import marker.course.hand.ChosenFile;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.SchemeSummary;
import marker.engine.submission.FileKinds;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/** Makes the files that staff chose for one student the ones that are marked. Feedback is left as it is. */
final class FileChoices {
    private static final int MOST_OFFERED = 200;

    private final List<Action<ChosenFile>> choices;
    private final Set<Long> found = ConcurrentHashMap.newKeySet();

    FileChoices(Ledger ledger, SchemeSummary scheme, StudentId student) {
        this.choices = scheme.mode() == Mode.FINAL
                ? ChosenFile.allFor(ledger.actions().standing(), scheme.assignment(), student.text())
                : List.of();
    }

    static Stream<String> offeredBy(Submission submission) {
        return submission.files().stream()
                .filter(file -> file.kind() == SubmittedFile.Kind.SOURCE || FileKinds.isWorthReading(file.path()))
                .map(SubmittedFile::path)
                .filter(path -> path.lines().count() == 1)
                .limit(MOST_OFFERED);
    }

    Submission applyTo(Submission submission) {
        Submission chosen = submission;
        for (Action<ChosenFile> choice : choices) {
            if (chosen.files().stream()
                    .anyMatch(file ->
                            file.path().equals(choice.content().path()) && file.kind() != SubmittedFile.Kind.UNREAD)) {
                found.add(choice.id());
            }
            chosen = choice.content().applyTo(chosen);
        }
        return chosen;
    }

    /** To the digest of the work, so that a change of mark is put down to the files. */
    String addedTo(String work) {
        return choices.isEmpty()
                ? work
                : new Digest()
                        .add(work)
                        .add(choices.stream().map(Action::content).toList().toString())
                        .hex();
    }

    Report notedIn(Report report) {
        Report noted = report;
        for (Action<ChosenFile> choice : choices) {
            String lead = "Staff chose `" + choice.content().path() + "` to be marked as `"
                    + choice.content().as() + "`";
            noted = noted.withNote(
                    found.contains(choice.id())
                            ? Note.of(
                                    Note.Kind.INFO,
                                    lead + ": " + choice.author().reason())
                            : Note.of(
                                            Note.Kind.INFO,
                                            lead + ", but the marker could not read that file in the work that counts.")
                                    .forStaff());
        }
        return noted;
    }
}
