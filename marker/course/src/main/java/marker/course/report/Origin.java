package marker.course.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a failure comes from. Failures with equal keys have one cause. */
record Origin(
        List<?> key,
        String title,
        @Nullable String file,
        @Nullable Integer line,
        List<Integer> notes) {}
