package marker.course.distribute;

import java.util.List;
import marker.course.student.StudentId;

/**
 * A student or a group, who get one repository.
 *
 * @param owner the ledger's name for them
 * @param name what the repository is to be called, if it has yet to be made
 */
record Recipient(String owner, String name, List<StudentId> students) {}
