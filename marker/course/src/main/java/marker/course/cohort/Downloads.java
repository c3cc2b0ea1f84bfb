package marker.course.cohort;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.course.cohort.CanvasUploads.Upload;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.result.Note;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The students of a zip that Moodle or Canvas made, where an entry's name says whose it is. */
final class Downloads {
    private Downloads() {}

    static boolean isMoodle(List<ZipItem> items) {
        return items.stream().anyMatch(item -> MoodleName.ofEntry(item.top()).isPresent());
    }

    static boolean isCanvas(List<ZipItem> items) {
        return items.stream().noneMatch(ZipItem::hasTopFolder)
                && 2
                                * items.stream()
                                        .flatMap(item -> CanvasName.of(item.top()).stream())
                                        .count()
                        > items.size();
    }

    /** Gives each student one folder, for their files and their online text alike. Other entries stay as they are. */
    static List<ZipItem> inStudentFolders(List<ZipItem> moodleItems) {
        return moodleItems.stream()
                .map(item -> MoodleName.ofEntry(item.top())
                        .map(name -> item.named(Stream.concat(
                                        Stream.of(name.id(), name.rest()).filter(part -> !part.isEmpty()),
                                        item.withoutTop().names().stream())
                                .toList()))
                        .orElse(item))
                .toList();
    }

    static Map<StudentId, Owner> canvasOwners(List<ZipItem> items) {
        Map<StudentId, Owner> owners = new HashMap<>();
        CanvasName.ofAll(items.stream().map(ZipItem::top).toList()).values().stream()
                .collect(groupingBy(name -> new StudentId(name.id())))
                .forEach((id, own) -> owners.put(
                        id,
                        new Owner(
                                id,
                                Owner.Site.CANVAS,
                                own.get(0).owner(),
                                own.get(0).user(),
                                own.stream().anyMatch(CanvasName::late),
                                own.stream().mapToLong(CanvasName::upload).max().orElse(0))));
        return owners;
    }

    static List<Student> canvasStudents(ZipFile zip, List<ZipItem> items) {
        Map<String, CanvasName> names =
                CanvasName.ofAll(items.stream().map(ZipItem::top).toList());
        Map<String, List<Upload>> uploads = items.stream()
                .flatMap(item -> Stream.ofNullable(names.get(item.top())).map(name -> new Upload(name, item)))
                .collect(groupingBy(upload -> upload.name().id()));
        List<Student> students = new ArrayList<>();
        uploads.forEach((id, own) -> students.add(new Student(new StudentId(id), wanted -> {
            CanvasUploads counted = new CanvasUploads(own, wanted);
            List<ZipItem> files = counted.files().entrySet().stream()
                    .map(file -> file.getValue().named(List.of(id, file.getKey())))
                    .toList();
            Snapshot snapshot = new ZipFolder(zip, files, true).read(wanted);
            for (Note note : counted.notes()) {
                snapshot = snapshot.with(note);
            }
            return snapshot;
        })));
        return students;
    }
}
