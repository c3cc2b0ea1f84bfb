package marker.server.review;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.hand.BankComment;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.hand.RubricValue;
import marker.course.review.CommentBank;
import marker.course.review.SavedComments;
import marker.course.text.Wording;
import marker.server.page.Form;

/** The bank of comments and the rubric's values. A marker can add a comment, and a lecturer can change what others have used. */
final class BankPage {
    private BankPage() {}

    static void show(Visit visit) {
        Map<String, Long> uses = visit.scripts().toMark().stream()
                .flatMap(script -> visit.marksOf(script).marking(Round.FIRST).stream())
                .flatMap(marking -> usedIn(marking.content()))
                .collect(groupingBy(id -> id, Collectors.counting()));
        visit.send(
                "bank",
                Map.of(
                        "bank",
                        new CommentBank(visit.scripts())
                                .all().stream().map(MarkingPage::banked).toList(),
                        "uses",
                        uses));
    }

    /** The marking page takes the new comment's id from the address in the answer. */
    static Answer add(Visit visit) {
        Form form = visit.form();
        String id = new CommentBank(visit.scripts())
                .add(form.text("text"), form.text("task"), form.text("deduction"), visit.author());
        return new Answer("The comment is in the bank.", "bank?added=" + id);
    }

    static Answer change(Visit visit) throws IOException {
        Form form = visit.form();
        CommentBank bank = new CommentBank(visit.scripts());
        if (form.text("do").equals("save")) {
            Path scheme = visit.workspace().schemeOf(visit.assignment());
            try {
                return new Answer(
                        "Saved " + Wording.count(SavedComments.write(scheme, visit.assignment()), "comment") + " in "
                                + SavedComments.fileBeside(scheme) + ".",
                        "bank");
            } catch (IOException e) {
                throw new BadInputException(
                        "Cannot write " + SavedComments.fileBeside(scheme) + " (" + Reasons.of(e)
                                + "). Check the folder's permissions.",
                        e);
            }
        }
        Author author = visit.authorOfMarks();
        if (form.has("item")) {
            visit.requireUnchanged(
                    RubricValue.KIND, RubricValue.scope(visit.assignment().id(), form.text("task"), form.text("item")));
            bank.changeRubric(form.text("task"), form.text("item"), form.text("marks"), author);
        } else {
            visit.requireUnchanged(
                    BankComment.KIND, new Scope(visit.assignment().id(), "", form.text("id")));
            bank.change(
                    form.text("id"),
                    form.text("text"),
                    form.text("task"),
                    form.text("deduction"),
                    form.has("retired"),
                    author);
        }
        return new Answer("Changed, for every script that has it.", "bank");
    }

    private static Stream<String> usedIn(Marking marking) {
        return Stream.concat(
                        marking.comments().stream().map(Marking.Comment::bank),
                        marking.tasks().entrySet().stream()
                                .flatMap(task ->
                                        task.getValue().chosen().stream().map(item -> task.getKey() + "/" + item.id())))
                .distinct();
    }
}
