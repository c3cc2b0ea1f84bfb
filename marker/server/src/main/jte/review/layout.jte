@import gg.jte.Content
@import marker.course.html.PageText
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.Visit
@param Visit visit
@param Frame frame
@param String title
@param Content body
@template.frame(title = title + " · " + visit.scripts().title(), frame = frame, body = @`
<nav class="bar tabs" aria-label="Marking">
  <a href="../">Assignments</a>
  <a href="./" data-key="l">Scripts</a>
  <a href="groups">Shared mistakes</a>
  <a href="bank">Rubric and bank</a>
  @if(visit.visitor().isLecturer())
    <a href="sharing">Markers</a>
    <a href="moderation">Second marking</a>
    <a href="remark">Mark again</a>
    <a href="release">Release</a>
    <a href="appeals">Appeals</a>
    <a href="record">Record</a>
    <a href="../../final/${PageText.inAddress(visit.assignment().id())}/index.html">Cohort page</a>
  @endif
  @template.review.signOut(visit.visitor(), "../../")
</nav>
<header class="masthead"><div><p class="eyebrow">${VisibleText.oneLine(visit.scripts().title())}</p><h1>${VisibleText.oneLine(title)}</h1></div></header>
<p class="banner prose" id="message" role="status" hidden></p>
${body}
`)
