@import java.util.List
@import marker.course.action.Scope
@import marker.course.hand.MarkingSettings
@import marker.course.report.Marks
@import marker.course.review.Moderation
@import marker.server.page.Frame
@import marker.server.review.Visit
@param List<String> markers
@param List<Moderation.MarkerFigures> figures
@param MarkingSettings settings
@param boolean hasRoster
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Markers", body = @`
@template.review.figures(figures)
<h2>Share the scripts</h2>
<form class="card fields" method="post" action="sharing" id="share">
  @template.review.token(visit.visitor())
  @template.review.markers(markers, "Among")
  @if(hasRoster)<label class="grow">By this column of the roster, or else evenly <input name="column" autocomplete="off"></label>@endif
  <button class="action main" name="do" value="share">Share</button>
  <p class="help">A script that has been begun stays with its marker.</p>
</form>
<h2>Draw a sample for second marking</h2>
<form class="card fields" method="post" action="sharing" id="sample">
  @template.review.token(visit.visitor())
  @template.review.markers(markers, "Second markers")
  <label>Per cent of each marker's scripts <input name="percent" inputmode="numeric" size="4" value="10" required autocomplete="off"></label>
  @template.review.reason(visit.assignment().isReleased())
  <button class="action main" name="do" value="sample">Draw</button>
  <p class="help">Neither marker sees the other's marks. A script in the sample has no final mark until they agree, or a lecturer settles it.${visit.assignment().isReleased() ? " Its released report is hidden again until then." : ""}</p>
</form>
<h2>Settings</h2>
<form class="card fields" method="post" action="sharing" id="settings">
  @template.review.token(visit.visitor())
  <label class="tick grow"><input type="checkbox" name="anonymous" checked="${settings.anonymous()}"> Anonymous marking: hide the students' ids and names</label>
  <label>Two markers may differ on a task by <input name="tolerance" inputmode="decimal" size="4" autocomplete="off" value="${Marks.text(settings.tolerance())}"></label>
  <input type="hidden" name="base" value="${visit.versionOf(MarkingSettings.KIND, Scope.of(visit.assignment().id()))}">
  @template.review.reason(visit.assignment().isReleased())
  <button class="action" name="do" value="settings">Save</button>
</form>
`)
