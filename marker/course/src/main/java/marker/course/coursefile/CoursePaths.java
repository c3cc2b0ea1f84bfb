package marker.course.coursefile;

import java.nio.file.Files;
import java.nio.file.Path;
import marker.common.yaml.YamlValue;

/** Reads the paths in a course file, which start from its folder. */
record CoursePaths(Path file) {
    Path any(YamlValue value) {
        return value.as(text -> file.resolveSibling(text.replace('\\', '/')).normalize());
    }

    Path existing(YamlValue value) {
        Path path = any(value);
        if (!Files.exists(path)) {
            throw value.error(
                    path + " does not exist; give an absolute path, or a path relative to this file's folder");
        }
        return path;
    }
}
