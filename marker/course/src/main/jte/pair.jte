@import marker.course.html.Stylesheet
@import marker.course.text.Wording
@import marker.course.similarity.Pair
@import marker.course.similarity.SideBySide
@param Pair pair
@param int rank
@param int ranks
@param SideBySide sides
@param Stylesheet style
@template.page(title = "Pair " + rank + " · similarity", style = style, body = @`
<header class="pair">
  <p><b>Pair ${rank}: ${pair.percent()}%</b> <span class="muted">· ${Wording.count(sides.passages(), "matching passage")}. Click a passage to see its match.</span></p>
  <nav aria-label="Pairs">
    <a href="${rank > 1 ? "pair-" + (rank - 1) + ".html" : null}">Previous</a>
    <a href="../similarity.html">All pairs</a>
    <a href="${rank < ranks ? "pair-" + (rank + 1) + ".html" : null}">Next</a>
  </nav>
</header>
<div class="panes">
  @template.pane(pair.left().name(), sides.left(), "left", "right")
  @template.pane(pair.right().name(), sides.right(), "right", "left")
</div>
`)
