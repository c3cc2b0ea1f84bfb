@import java.util.List
@import java.util.Optional
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.page.Frame
@import marker.server.review.RemarkPage
@import marker.server.review.Visit
@param Optional<RemarkPage.Run> run
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Mark again", body = @`
!{RemarkPage.Run last = run.orElse(null);}
@if(last != null && !last.hasEnded())
  <p class="banner" id="running" role="status" data-reload>${last.preview() ? "Trying" : "Marking"}: ${Wording.count(last.done(), "student")} so far.</p>
@else
  <form class="card fields" method="post" action="remark" id="preview">
    @template.review.token(visit.visitor())
    <p class="grow">See what would change if the cohort were marked by the scheme, the extensions and your choices as they are now. A preview changes no mark.</p>
    <button class="action main" name="do" value="preview">Preview</button>
  </form>
@endif
@if(last != null && last.failure() != null)
  <p class="banner danger prose" id="failure">${VisibleText.of(last.failure())}</p>
@elseif(last != null && last.moves() != null)
  <h2 id="moves-title">${last.preview() ? "What would change" : "What changed"}, as of ${visit.show(last.began(), visit.zone())}</h2>
  <section class="card" id="moves">
    @template.rows(headings = List.of("Student", "From", "To", "Why"), empty = "No mark moves.", rows = last.moves().stream().map(move -> List.of(visit.isAnonymous() ? visit.scripts().of(move.student()).map(visit::labelOf).orElse("A new script") : move.student(), move.from(), move.to(), move.why())).toList())
  </section>
  @if(last.preview())
    <form class="card fields" method="post" action="remark" id="apply">
      @template.review.token(visit.visitor())
      @template.review.reason()
      <button class="action main" name="do" value="apply">Mark again</button>
      <p class="help">Hand marks and overrides stand.${visit.assignment().isReleased() ? " The reports are released, so students see each change at once." : ""}</p>
    </form>
  @endif
@endif
`)
