@import java.util.List
@import marker.server.page.Frame
@import marker.server.review.Visit
@param List<List<String>> events
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Record", body = @`
<p class="help">What staff have decided for the whole class, newest first. Each student's own record is on the page of their decisions.</p>
<section class="card" id="history">@template.rows(headings = List.of("When", "What", "Detail"), rows = events, empty = "Nothing is recorded yet.")</section>
`)
