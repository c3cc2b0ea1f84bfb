@import java.util.List
@import marker.course.action.Action
@import marker.course.hand.Hold
@import marker.course.review.Releasing
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.DecisionPage
@import marker.server.review.Visit
@param List<Releasing.Obstacle> obstacles
@param boolean released
@param List<Action<Hold>> held
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Release", body = @`
<p class="banner ${released ? "full" : "unmarked"}" id="state"><b>${released ? "The final reports are released." : "The final reports are not released."}</b>
  ${visit.assignment().courseFile() == null ? "This cohort has no course file, so students get their reports from you, or by an export." : "Students read them on the course's server."}</p>
@for(Releasing.Obstacle obstacle : obstacles)
  <p class="banner warning prose obstacle">${VisibleText.of(obstacle.fact() + obstacle.remedy())}.</p>
@endfor
<form class="card fields" method="post" action="release" id="release">
  @template.review.token(visit.visitor())
  @if(!released && !obstacles.isEmpty())<label class="tick"><input type="checkbox" name="force"> Release anyway</label>@endif
  <label class="grow">Reason${released || !obstacles.isEmpty() ? "" : ", if you wish"} <input name="reason" autocomplete="off"></label>
  <button class="action main" name="do" value="${released ? "withdraw" : "release"}">${released ? "Hide the reports again" : "Release"}</button>
</form>
<h2>Held back</h2>
@for(Action<Hold> hold : held)
  <p class="card fields"><a href="${DecisionPage.addressOf(hold.scope().student())}">${VisibleText.oneLine(hold.scope().student())}</a> <span class="written">${VisibleText.of(hold.author().reason())}</span></p>
@endfor
@if(held.isEmpty())<p class="card empty">Nobody. To hold a student back, open their decisions from <a href="./">the list of scripts</a>.</p>@endif
`)
