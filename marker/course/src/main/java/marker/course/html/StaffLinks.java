package marker.course.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.AtomicFiles;

/**
 * The links at the top of a page for staff. They are put into the finished page, because the pages are written by
 * different commands in any order, and because a report gets them only while the server shows it to staff.
 */
public final class StaffLinks {
    public static final String COHORT = "index.html";

    /** Users' text is escaped, so only a template can have written these tags. */
    private static final Pattern PLACE = Pattern.compile("(?s)<main[^>]*>(\\s*<nav class=\"pages\".*?</nav>|)");

    private static final String FOR_STAFF = " · for staff</p>";

    /** The address starts from the folder of the cohort page. */
    public record Link(String text, String address) {}

    private StaffLinks() {}

    /** To those of the cohort page and the similarity page that the folder holds. */
    public static List<Link> within(Path folder) {
        List<Link> links = new ArrayList<>();
        if (Files.isRegularFile(folder.resolve(COHORT))) {
            links.add(new Link("Cohort page", COHORT));
        }
        if (Files.isRegularFile(folder.resolve(SimilarityPages.INDEX))) {
            links.add(new Link("Similarity", SimilarityPages.INDEX));
        }
        return links;
    }

    /** The page with these links in place of any that it had. {@code file} is its own address, as a link gives it. */
    public static String put(String page, String file, List<Link> links) {
        Matcher place = PLACE.matcher(page);
        if (!place.find()) {
            return page;
        }
        String up = "../".repeat((int) file.chars().filter(c -> c == '/').count());
        List<Link> others = links.stream()
                .filter(link -> !link.address().equals(file))
                .map(link -> new Link(link.text(), up + link.address()))
                .toList();
        String bar = others.isEmpty()
                ? ""
                : Pages.render("staffLinks.jte", Map.of("links", others)).strip();
        return page.substring(0, place.start(1)) + bar + page.substring(place.end(1));
    }

    /** Makes the folder's cohort page and similarity page link to each other, or to nothing if one is alone. */
    public static void update(Path folder) throws IOException {
        List<Link> links = within(folder);
        for (Link link : links) {
            Path file = folder.resolve(link.address());
            String page = new String(Files.readAllBytes(file), UTF_8);
            String linked = put(page, link.address(), links);
            // Somebody's own page may have the same name.
            if (page.contains(FOR_STAFF) && !linked.equals(page)) {
                AtomicFiles.write(file, linked.getBytes(UTF_8));
            }
        }
    }
}
