package marker.course.similarity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.common.Threads;
import marker.course.student.Student;
import marker.engine.submission.Submission;

/**
 * A cohort's code.
 *
 * @param unread the work that could not be read
 */
public record Collected(List<ComparedCode> works, List<LeftOut> unread) {
    private static final int FETCHERS = 6;
    private static final int MAX_CHARACTERS = 1 << 20;

    /** Only the {@code wanted} paths are read, and {@code sources} picks from them the texts to compare. */
    public static Collected from(
            List<List<Student>> teams, Predicate<String> wanted, Function<Submission, Map<String, String>> sources) {
        List<ComparedCode> works = new ArrayList<>();
        List<LeftOut> unread = new ArrayList<>();
        for (Collected one : Threads.map(teams, FETCHERS, team -> read(team, wanted, sources))) {
            works.addAll(one.works);
            unread.addAll(one.unread);
        }
        return new Collected(works, unread);
    }

    /** With the work of an earlier cohort, which goes by that name. */
    public Collected withEarlier(Collected old, String cohort) {
        return new Collected(
                Stream.concat(works.stream(), old.works.stream().map(work -> work.from(cohort)))
                        .toList(),
                Stream.concat(unread.stream(), old.unread.stream().map(each -> each.from(cohort)))
                        .toList());
    }

    public List<String> problems() {
        return unread.stream()
                .map(each -> each.work().name() + " was not compared: " + each.detail())
                .toList();
    }

    private static Collected read(
            List<Student> team, Predicate<String> wanted, Function<Submission, Map<String, String>> sources) {
        ComparedCode nothing = new ComparedCode(team.stream().map(Student::id).toList(), Map.of());
        try {
            Map<String, String> files =
                    sources.apply(team.get(0).source().read(wanted).submission());
            if (files.values().stream().mapToLong(String::length).sum() > MAX_CHARACTERS) {
                throw new MarkingException("It holds more than 1 MB of code.");
            }
            return new Collected(List.of(new ComparedCode(nothing.authors(), files)), List.of());
        } catch (IOException | RuntimeException e) {
            return new Collected(List.of(), List.of(new LeftOut(nothing, LeftOut.Reason.UNREADABLE, Reasons.of(e))));
        }
    }
}
