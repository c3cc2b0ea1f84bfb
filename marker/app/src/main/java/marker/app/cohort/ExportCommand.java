package marker.app.cohort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.course.export.CanvasGradebook;
import marker.course.export.Exported;
import marker.course.export.GradebookSettings;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.export.Gradescope;
import marker.course.export.JUnitXml;
import marker.course.export.MarkedFolder;
import marker.course.export.MoodleFeedback;
import marker.course.export.MoodleWorksheet;
import marker.course.roster.Roster;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write the marks for Moodle, Canvas, Gradescope or a CI server.",
        synopsisSubcommandLabel = "<format>",
        subcommands = {
            ExportCommand.ToMoodle.class,
            ExportCommand.ToMoodleFeedback.class,
            ExportCommand.ToCanvas.class,
            ExportCommand.ToGradescope.class,
            ExportCommand.ToJUnit.class
        })
public final class ExportCommand {
    abstract static class Format implements Callable<Integer> {
        @Spec
        private CommandSpec command = CommandSpec.create();

        @Parameters(
                index = "0",
                paramLabel = "<reports>",
                description = "The folder that `marker mark` wrote, such as reports/wordle.")
        private Path reports = Path.of("");

        @Option(
                names = "--out",
                paramLabel = "PATH",
                description = "The file or folder to write. By default, it goes in <reports>/export/.")
        private @Nullable Path out;

        @Option(names = "--student", paramLabel = "ID", description = "Export only this student.")
        private @Nullable String student;

        abstract String usualName();

        abstract Exported write(MarkedFolder folder, Path file) throws IOException;

        @Override
        public Integer call() throws IOException {
            ChosenLedger.requireSound(reports);
            MarkedFolder folder = MarkedFolder.read(reports);
            Path file = out == null ? reports.resolve("export").resolve(usualName()) : out;
            Exported exported = write(student == null ? folder : folder.only(student), file);
            Terminal terminal = new Terminal(command);
            exported.remarks().forEach(terminal::print);
            terminal.print("Exported " + Wording.count(exported.students(), "student") + " to " + file);
            exported.problems().forEach(problem -> terminal.print("Warning: " + problem));
            return exported.problems().isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
        }
    }

    /** A format that starts from a downloaded list of students. */
    abstract static class Download extends Format {
        @Parameters(index = "1", paramLabel = "<download>", description = "The worksheet or gradebook, as CSV.")
        Path download = Path.of("");

        @Option(
                names = "--roster",
                paramLabel = "FILE",
                description = "A roster with e-mail addresses or ID numbers."
                        + " Use it if the download does not have the ids that the reports have.")
        private @Nullable Path roster;

        GradebookSettings settings(Grades grades, Map<String, String> headings) {
            Scaling scaling = grades.scale == null ? Scaling.UNDECIDED : grades.scale ? Scaling.SCALE : Scaling.KEEP;
            return new GradebookSettings(
                    roster == null ? null : Roster.readPeople(roster), scaling, !grades.skipMissing, headings);
        }
    }

    static final class Grades {
        @Option(
                names = "--scale",
                negatable = true,
                description = "Convert the marks to the gradebook's maximum, or write them as they are.")
        private @Nullable Boolean scale;

        @Option(
                names = "--skip-missing",
                description = "Leave the grade empty for a student with no submission, instead of giving 0.")
        private boolean skipMissing;
    }

    static final class Headings {
        @Option(
                names = "--heading",
                paramLabel = "COLUMN=TEXT",
                description = "Name a column of a worksheet that is not in English."
                        + " The columns are identifier, status, grade, maximum, changeable, feedback, name, email,"
                        + " number, username and group.")
        private Map<String, String> given = new LinkedHashMap<>();
    }

    @Command(
            name = "moodle",
            description = "Fill in the grading worksheet of a Moodle assignment.",
            sortOptions = false)
    static final class ToMoodle extends Download {
        @Mixin
        private Grades grades = new Grades();

        @Mixin
        private Headings headings = new Headings();

        @Override
        String usualName() {
            return "moodle-worksheet.csv";
        }

        @Override
        Exported write(MarkedFolder folder, Path file) throws IOException {
            return MoodleWorksheet.fill(folder, download, file, settings(grades, headings.given));
        }
    }

    @Command(
            name = "moodle-feedback",
            description = "Make a zip of the reports, to upload to Moodle as feedback files.",
            sortOptions = false)
    static final class ToMoodleFeedback extends Download {
        @Mixin
        private Headings headings = new Headings();

        @Override
        String usualName() {
            return "moodle-feedback.zip";
        }

        @Override
        Exported write(MarkedFolder folder, Path file) throws IOException {
            return MoodleFeedback.write(folder, download, file, settings(new Grades(), headings.given));
        }
    }

    @Command(
            name = "canvas",
            description = "Fill in one column of a gradebook that Canvas exported.",
            sortOptions = false)
    static final class ToCanvas extends Download {
        @Mixin
        private Grades grades = new Grades();

        @Option(
                names = "--column",
                paramLabel = "TITLE",
                description = "The assignment's title in Canvas, if it differs from the scheme's.")
        private @Nullable String column;

        @Override
        String usualName() {
            return "canvas-gradebook.csv";
        }

        @Override
        Exported write(MarkedFolder folder, Path file) throws IOException {
            return CanvasGradebook.fill(folder, download, column, file, settings(grades, Map.of()));
        }
    }

    @Command(
            name = "gradescope",
            description = "Write a results.json for each student, or a single one if --out ends in .json.",
            sortOptions = false)
    static final class ToGradescope extends Format {
        @Override
        String usualName() {
            return "gradescope";
        }

        @Override
        Exported write(MarkedFolder folder, Path file) throws IOException {
            return Gradescope.write(folder, file);
        }
    }

    @Command(name = "junit", description = "Write JUnit XML, with a suite for each student.", sortOptions = false)
    static final class ToJUnit extends Format {
        @Override
        String usualName() {
            return "junit.xml";
        }

        @Override
        Exported write(MarkedFolder folder, Path file) throws IOException {
            return JUnitXml.write(folder, file);
        }
    }
}
