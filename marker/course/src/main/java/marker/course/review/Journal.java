package marker.course.review;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.action.Kind;
import marker.course.action.StoredAction;
import marker.course.deadline.GivenTimes;
import marker.course.deadline.GrantedExtensions;
import marker.course.deadline.LateDays;
import marker.course.hand.Appeal;
import marker.course.hand.ChosenFile;
import marker.course.hand.Hold;
import marker.course.hand.LinksReplaced;
import marker.course.hand.Marking;
import marker.course.hand.StaffMarks;
import marker.course.handout.Access;
import marker.course.handout.Place;
import marker.course.ledger.History;
import marker.course.ledger.Ledger;

/** The ledger's actions in words. */
public final class Journal {
    private static final List<Kind<?>> KINDS = Stream.concat(
                    StaffMarks.KINDS.stream(),
                    Stream.<Kind<?>>of(
                            Remark.KIND,
                            Hold.KIND,
                            Appeal.KIND,
                            Appeal.Answer.KIND,
                            ChosenFile.KIND,
                            GrantedExtensions.KIND,
                            LateDays.KIND,
                            LinksReplaced.KIND,
                            GivenTimes.KIND,
                            Access.KIND,
                            Place.KIND,
                            marker.course.handout.Account.KIND,
                            StaffList.Account.KIND))
            .toList();

    private Journal() {}

    /** All that the ledger has on one student, oldest first. The pushes are those to {@code repositories}, as in {@link History}. */
    public static List<History.Event> of(Ledger ledger, String student, Set<String> repositories) {
        return Stream.concat(
                        History.of(ledger, student, repositories).stream(),
                        of(ledger.actions().about(student)).stream())
                .sorted(Comparator.comparing(History.Event::at))
                .toList();
    }

    /** Of a run of saves that one person made of one marking, it gives the last. */
    public static List<History.Event> of(List<StoredAction> actions) {
        List<History.Event> events = new ArrayList<>();
        for (int i = 0; i < actions.size(); i++) {
            StoredAction action = actions.get(i);
            boolean isMarking = action.kind().equals(Marking.KIND.name());
            if (isMarking && i + 1 < actions.size() && continues(action, actions.get(i + 1))) {
                continue;
            }
            KINDS.stream()
                    .flatMap(kind -> action.describe(kind).stream())
                    .findFirst()
                    .ifPresent(text -> events.add(new History.Event(
                            action.at(),
                            (isMarking ? action.scope().subject() + " " : "")
                                    + action.kind().replace('-', ' '),
                            action.scope().assignment(),
                            text)));
        }
        return events;
    }

    private static boolean continues(StoredAction earlier, StoredAction later) {
        return earlier.kind().equals(later.kind())
                && earlier.scope().equals(later.scope())
                && earlier.author().equals(later.author())
                && Duration.between(earlier.at(), later.at()).toHours() == 0;
    }
}
