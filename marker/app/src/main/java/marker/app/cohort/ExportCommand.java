package marker.app.cohort;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.export.CanvasGradebook;
import marker.course.export.Exported;
import marker.course.export.GradebookSettings;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.export.Gradescope;
import marker.course.export.JUnitXml;
import marker.course.export.MoodleFeedback;
import marker.course.export.MoodleGradebook;
import marker.course.export.MoodleWorksheet;
import marker.course.gradebook.Gradebook;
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
            ExportCommand.ToMoodleGradebook.class,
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
                paramLabel = "<reports or course.yaml>",
                description = "The folder that `marker mark` wrote, such as reports/wordle."
                        + " For Moodle's and Canvas's grades, give the course file to export the course's total.")
        Path given = Path.of("");

        @Option(
                names = "--reports",
                paramLabel = "DIR",
                description = "With a course file: its output folder, if you gave `marker mark` another with --out.")
        private @Nullable Path courseOut;

        @Option(
                names = "--out",
                paramLabel = "PATH",
                description = "The file or folder to write. By default, it goes in <reports>/export/.")
        private @Nullable Path out;

        @Option(names = "--student", paramLabel = "ID", description = "Export only this student.")
        private @Nullable String student;

        abstract String usualName();

        abstract Exported write(ExportSource source, Path file) throws IOException;

        /** Refuses a course file, unless the format has a place for a total. */
        void requireFor(Course course) {
            throw new BadInputException("This format is for one assignment. Give its folder, such as "
                    + requireNonNullElse(courseOut, course.out())
                            .resolve(course.assignments().get(0).id()) + ".");
        }

        @Override
        public Integer call() throws IOException {
            boolean isCourse = Files.isRegularFile(given) && given.toString().matches("(?i).*\\.ya?ml");
            if (isCourse) {
                requireFor(Course.read(given));
            } else if (courseOut != null) {
                throw new BadInputException("--reports can only be used with a course.yaml. Remove it.");
            }
            ExportSource source = isCourse
                    ? ExportSource.ofCourse(given, courseOut, student)
                    : ExportSource.ofAssignment(given, student);
            Path file = out == null ? source.marks().root().resolve("export").resolve(usualName()) : out;
            Exported exported = write(source, file);
            Terminal terminal = new Terminal(command);
            exported.remarks().forEach(terminal::print);
            terminal.print("Exported " + Wording.count(exported.students(), "student") + " to " + file);
            exported.problems().forEach(problem -> terminal.print("Warning: " + problem));
            return exported.problems().isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
        }
    }

    /** A format that starts from a downloaded list of students. */
    abstract static class Download extends Format {
        @Parameters(
                index = "1",
                paramLabel = "<download>",
                description = "The worksheet or gradebook, as you downloaded it.")
        Path download = Path.of("");

        @Option(
                names = "--roster",
                paramLabel = "FILE",
                description = "A roster with e-mail addresses or ID numbers."
                        + " Use it if the download does not have the ids that the reports have.")
        private @Nullable Path roster;

        GradebookSettings settings(ExportSource source, Grades grades, Map<String, String> headings) {
            Scaling scaling = grades.scale == null ? Scaling.UNDECIDED : grades.scale ? Scaling.SCALE : Scaling.KEEP;
            return new GradebookSettings(
                    roster == null ? source.roster() : Roster.readPeople(roster),
                    scaling,
                    !grades.skipMissing,
                    headings);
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

        /** An assignment's own worksheet would take the total as that assignment's grade. */
        @Override
        void requireFor(Course course) {
            Path chosen = download.toAbsolutePath().normalize();
            for (CourseAssignment assignment : course.assignments()) {
                if (Stream.ofNullable(assignment.enrolment().download())
                        .flatMap(files -> files.worksheets().stream())
                        .anyMatch(own -> own.toAbsolutePath().normalize().equals(chosen))) {
                    throw new BadInputException(download + " is the worksheet of `" + assignment.id()
                            + "`, and a course file exports the course's total."
                            + " For that assignment's marks, give its folder, such as "
                            + course.out().resolve(assignment.id()) + ".");
                }
            }
        }

        @Override
        Exported write(ExportSource source, Path file) throws IOException {
            return MoodleWorksheet.fill(source.marks(), download, file, settings(source, grades, headings.given));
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
        Exported write(ExportSource source, Path file) throws IOException {
            return MoodleFeedback.write(source.marks(), download, file, settings(source, new Grades(), headings.given));
        }
    }

    @Command(
            name = "moodle-gradebook",
            description = "Write a course's marks and totals for the import of Moodle's gradebook.",
            sortOptions = false)
    static final class ToMoodleGradebook extends Format {
        @Override
        String usualName() {
            return "moodle-gradebook.csv";
        }

        @Override
        void requireFor(Course course) {
            // It is only for a course.
        }

        @Override
        Exported write(ExportSource source, Path file) throws IOException {
            Gradebook gradebook = source.gradebook();
            if (gradebook == null) {
                throw new BadInputException(
                        "This format is for a whole course. Give its course.yaml, or use `marker export moodle` for "
                                + given + ".");
            }
            return MoodleGradebook.write(gradebook, source.marks(), file);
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
        void requireFor(Course course) {
            // Any column can take the total.
        }

        @Override
        Exported write(ExportSource source, Path file) throws IOException {
            return CanvasGradebook.fill(source.marks(), download, column, file, settings(source, grades, Map.of()));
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
        Exported write(ExportSource source, Path file) throws IOException {
            return Gradescope.write(source.marks(), file);
        }
    }

    @Command(name = "junit", description = "Write JUnit XML, with a suite for each student.", sortOptions = false)
    static final class ToJUnit extends Format {
        @Override
        String usualName() {
            return "junit.xml";
        }

        @Override
        Exported write(ExportSource source, Path file) throws IOException {
            return JUnitXml.write(source.marks(), file);
        }
    }
}
