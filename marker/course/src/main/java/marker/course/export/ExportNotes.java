package marker.course.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.text.VisibleText;
import marker.engine.result.Status;

/** Gathers what there is to tell of one export. Students of whom the same is true are named together. */
final class ExportNotes {
    private final List<String> remarks;
    private final List<String> problems;
    private final Map<String, List<String>> remarkedOn = new LinkedHashMap<>();
    private final Map<String, List<String>> troubled = new LinkedHashMap<>();
    private final List<String> checks = new ArrayList<>();
    private final Map<String, List<String>> toCheck = new LinkedHashMap<>();
    private final Map<StudentId, String> withheld;
    private int written;

    ExportNotes(MarkedFolder folder) {
        withheld = folder.withheld();
        remarks = new ArrayList<>(folder.remarks());
        problems = new ArrayList<>(folder.problems());
    }

    void wrote(StudentRow student) {
        written++;
        if (student.keepsEarlierMark()) {
            problem("The latest marking ended in an error, so an earlier mark was exported", student);
        }
        if (!student.staffNotes().isEmpty()) {
            remark("Flagged for staff on the cohort page", student.id().text());
        }
    }

    void hasNoMark(StudentRow student) {
        problem(
                withheld.getOrDefault(
                        student.id(),
                        student.status() == Status.AWAITING_MARKING
                                ? "Marking is not finished, so no mark was exported"
                                : "Marking ended in an error, so no mark was exported"),
                student);
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void remark(String lead, String who) {
        remarkedOn.computeIfAbsent(lead, key -> new ArrayList<>()).add(who);
    }

    /** A remark that may mean a wrong grade. These come last, where they are seen. */
    void check(String sentence) {
        checks.add(sentence);
    }

    void check(String lead, String who) {
        toCheck.computeIfAbsent(lead, key -> new ArrayList<>()).add(who);
    }

    void problem(String lead, StudentRow student) {
        problem(lead, student.id().text());
    }

    void problem(String lead, String who) {
        troubled.computeIfAbsent(lead, key -> new ArrayList<>()).add(who);
    }

    Exported done() {
        List<String> allRemarks = new ArrayList<>(remarks);
        List<String> allProblems = new ArrayList<>(problems);
        remarkedOn.forEach((lead, names) -> allRemarks.add(sentence(lead, names)));
        toCheck.forEach((lead, names) -> allRemarks.add("Check: " + sentence(lead, names)));
        checks.forEach(sentence -> allRemarks.add("Check: " + VisibleText.oneLine(sentence)));
        troubled.forEach((lead, names) -> allProblems.add(sentence(lead, names)));
        return new Exported(written, allRemarks, allProblems);
    }

    /** Every name is given: each may be a student without a mark. */
    private static String sentence(String lead, Collection<String> names) {
        return VisibleText.oneLine(lead) + " (" + names.size() + "): " + VisibleText.oneLine(String.join(", ", names))
                + ".";
    }
}
