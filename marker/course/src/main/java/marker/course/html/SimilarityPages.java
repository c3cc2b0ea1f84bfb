package marker.course.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.common.AtomicFiles;
import marker.course.similarity.Pair;
import marker.course.similarity.Ranking;
import marker.course.similarity.SideBySide;
import marker.course.similarity.SimilarityJson;
import marker.course.student.Names;
import marker.course.summary.MarksCsv;

/** Writes a ranking of pairs: its list, the same as CSV and JSON, and a page for each pair. */
public final class SimilarityPages {
    public static final String INDEX = "similarity.html";

    private static final Stylesheet STYLE = Stylesheet.of("page.css", "table.css", "similarity.css");
    private static final Stylesheet INDEX_STYLE = STYLE.withScript("place.js");

    private SimilarityPages() {}

    /** The pages link to those reports, and to that cohort page, which {@code out} holds now. */
    public static void write(Path out, String title, Ranking ranking, Names names, List<String> warnings)
            throws IOException {
        Authors authors = new Authors(names, out);
        List<Integer> leads = ranking.leads();
        List<StaffLinks.Link> links = StaffLinks.within(out).stream()
                .filter(link -> !link.address().equals(INDEX))
                .toList();
        Path pages = Files.createDirectories(out.resolve("similarity"));
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(pages, "pair-[0-9]*.html")) {
            for (Path page : earlier) {
                Files.delete(page);
            }
        }
        StringBuilder csv = new StringBuilder("rank,student,other,score,exclusive,cluster\n");
        int rank = 0;
        for (Pair pair : ranking.pairs()) {
            rank++;
            Map<String, Object> parameters = Map.of(
                    "pair",
                    pair,
                    "rank",
                    rank,
                    "cluster",
                    ranking.clusterOf(pair),
                    "steps",
                    PairSteps.of(ranking, leads, rank - 1),
                    "authors",
                    authors,
                    "sides",
                    SideBySide.of(pair, ranking.template()),
                    "style",
                    STYLE);
            String file = "similarity/pair-" + rank + ".html";
            write(out.resolve(file), StaffLinks.put(Pages.render("pair.jte", parameters), file, links));
            csv.append(rank + "," + MarksCsv.text(pair.left().name()) + ","
                    + MarksCsv.text(pair.right().name()) + "," + pair.percent() + "," + pair.exclusive() + ","
                    + (pair.cluster() == 0 ? "" : pair.cluster()) + "\n");
        }
        write(out.resolve("similarity.csv"), csv.toString());
        write(out.resolve("similarity.json"), SimilarityJson.of(ranking, warnings));
        Map<String, Object> parameters = Map.of(
                "title", title, "ranking", ranking, "authors", authors, "warnings", warnings, "style", INDEX_STYLE);
        write(out.resolve(INDEX), StaffLinks.put(Pages.render("similarity.jte", parameters), INDEX, links));
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFiles.write(file, text.getBytes(UTF_8));
    }
}
