package marker.app.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import marker.app.options.ChosenLedger;
import marker.app.options.CohortOptions;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.app.terminal.TextTable;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.batch.CohortRun;
import marker.course.batch.WrittenReports;
import marker.course.cohort.Cohort;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Members;
import marker.course.github.GitHub;
import marker.course.html.SimilarityPages;
import marker.course.similarity.Collected;
import marker.course.similarity.Coverage;
import marker.course.similarity.JPlagLayout;
import marker.course.similarity.Ranking;
import marker.course.student.Names;
import marker.engine.assignment.Assignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "similarity",
        description = "Rank the pairs of students whose code is most alike. No code is run, and no mark changes.",
        sortOptions = false)
public final class SimilarityCommand implements Callable<Integer> {
    private static final int MAX_PAIRS = 5000;
    private static final int PRINTED_PAIRS = 10;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "<assignment folder>",
            description = "The assignment, whose scheme says which files to compare."
                    + " Or give only a course.yaml, to compare the work that was marked."
                    + " Or give only the submissions, to compare all their source files.")
    private Path scheme = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "<submissions>", description = CohortOptions.SUBMISSIONS)
    private @Nullable Path submissions;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder, as for `marker mark`. By default, reports/<assignment id>.")
    private @Nullable Path out;

    @Option(
            names = "--assignment",
            paramLabel = "ID",
            description = "The assignment to compare, if the course has several.")
    private @Nullable String only;

    @Option(
            names = "--earlier",
            paramLabel = "PATH",
            description = "An earlier cohort to compare with: a folder, a zip or a roster. May be repeated.")
    private List<Path> earlier = new ArrayList<>();

    @Option(
            names = "--template",
            paramLabel = "PATH",
            description = "A file or folder of code that students were given, in addition to the handout."
                    + " May be repeated.")
    private List<Path> templates = new ArrayList<>();

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "How many pairs to show. A cluster counts as one pair. By default, 50.")
    private int top = 50;

    @Option(names = "--jplag", paramLabel = "DIR", description = "Also write the code in the layout that JPlag reads.")
    private @Nullable Path jplag;

    @Mixin
    private CohortOptions source = new CohortOptions();

    @Override
    public Integer call() throws IOException {
        if (top < 1 || top > MAX_PAIRS) {
            throw new BadInputException("--top must be from 1 to " + MAX_PAIRS + ", not " + top);
        }
        if (jplag != null) {
            JPlagLayout.requireRoom(jplag);
        }
        if (submissions != null) {
            if (only != null) {
                throw new BadInputException("--assignment can only be used with a course.yaml. Remove it.");
            }
            return compareCohort(new ComparedFiles(scheme, templates), submissions);
        }
        boolean isAnAssignment = Stream.of(Assignment.FILE_NAME, "assignment.yml")
                .map(scheme::resolve)
                .anyMatch(Files::exists);
        if (isAnAssignment) {
            throw new ParameterException(command.commandLine(), "Missing required parameter: '<submissions>'");
        }
        String name = String.valueOf(scheme.toAbsolutePath().normalize().getFileName());
        return Files.isDirectory(scheme) || name.matches("(?i).+\\.zip")
                ? compareCohort(new ComparedFiles(name.replaceFirst("(?i)\\.zip$", ""), templates), scheme)
                : compareCourse(Course.read(scheme));
    }

    private int compareCohort(ComparedFiles files, Path work) throws IOException {
        Path reports = out == null ? Path.of("reports", files.id()) : out;
        try (Cohort cohort = source.open(work, reports, files.id())) {
            return compare(files, files.in(cohort), cohort.names(), cohort.warnings(), reports);
        }
    }

    private int compareCourse(Course course) throws IOException {
        for (String option : List.of("--repository-pattern", "--github-api")) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new BadInputException(option + " can only be used with <submissions>. Remove it.");
            }
        }
        List<CourseAssignment> chosen = course.select(only);
        if (chosen.size() > 1) {
            throw new BadInputException(scheme + " has several assignments; choose with --assignment from "
                    + Reasons.some(chosen.stream().map(CourseAssignment::id).toList()));
        }
        ComparedFiles files = new ComparedFiles(chosen.get(0).path(), templates);
        Path root = out == null ? course.out() : out;
        Path reports = root.resolve(files.id());
        ChosenLedger.requireSound(reports);
        CountedWork.requireReports(reports);
        try (OpenCourse open = OpenCourse.of(course, root, new Terminal(command));
                CountedWork work = new CountedWork(open, chosen.get(0), files.id())) {
            Members members = work.members();
            return compare(files, files.of(work.teams()), members.names(), members.warnings(), reports);
        }
    }

    private int compare(ComparedFiles files, Collected present, Names names, List<String> ofCohort, Path reports)
            throws IOException {
        Collected all = present;
        for (Path path : earlier) {
            try (Cohort cohort =
                    Cohort.open(path, CohortRun.workFolder(reports), System.getenv(GitHub.TOKEN_VARIABLE))) {
                all = all.withEarlier(files.in(cohort), path.toString());
            }
        }
        List<String> warnings = Stream.concat(ofCohort.stream(), files.warnings(all.works()).stream())
                .toList();
        Ranking ranking = Ranking.of(all, files.template(), top);
        try {
            SimilarityPages.write(reports, files.title(), ranking, names, warnings);
            WrittenReports.linkPages(reports);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write to " + reports + " (" + Reasons.of(e) + "); choose another folder with --out", e);
        }
        Terminal terminal = new Terminal(command);
        terminal.print(text(ranking));
        Stream.concat(all.problems().stream(), warnings.stream())
                .forEach(warning -> terminal.print("Warning: " + warning));
        terminal.print("Side by side: " + reports.resolve(SimilarityPages.INDEX));
        if (jplag != null) {
            JPlagLayout.write(jplag, all.works(), files.template());
            terminal.print("For JPlag:    " + jplag);
        }
        return all.unread().isEmpty() ? ExitCode.OK : ExitCode.FAULTS;
    }

    private static String text(Ranking ranking) {
        Coverage coverage = ranking.coverage();
        StringBuilder compared = new StringBuilder(coverage.sentence());
        coverage.leftOutByReason()
                .forEach((reason, works) -> compared.append("\nNot compared, " + reason.words() + " (" + works.size()
                        + "): "
                        + Reasons.some(
                                works.stream().map(each -> each.work().name()).toList())
                        + "."));
        if (ranking.pairs().isEmpty()) {
            return compared
                    + (coverage.pairs() == 0
                            ? ""
                            : "\nNo two of the compared submissions share code beyond the template.");
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Score", "Student", "Other", "")));
        ranking.leads().stream()
                .limit(PRINTED_PAIRS)
                .map(ranking.pairs()::get)
                .forEach(pair -> rows.add(List.of(
                        pair.percent() + "%", pair.left().name(), pair.right().name(), ranking.clusterOf(pair))));
        return TextTable.of(rows, 0, 0) + "\n" + compared + "\nTypically, a submission scores " + ranking.usualPercent()
                + "% against the one most like it. A high score is a reason to look, not proof of copying.";
    }
}
