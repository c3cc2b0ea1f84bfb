@import marker.course.html.CodeColours
@import marker.course.text.VisibleText
@import marker.server.review.MarkingPage
@param MarkingPage.Source source
@param boolean linked = false
<section class="card file" data-file="${source.key()}" data-label="${VisibleText.oneLine(source.label())}">
  <h3><bdi>${VisibleText.oneLine(source.label())}</bdi></h3>
  <div class="lines">
    @for(int n = 1; n <= source.lines().size(); n++)<div class="line" id="${linked ? "L" + source.number() + "-" + n : null}" data-line="${n}"><i>${n}</i><code class="${CodeColours.hangOf(source.lines().get(n - 1))}">@for(CodeColours.Piece piece : source.lines().get(n - 1))@if(piece.style() == null)${piece.text()}@else<span class="${piece.style()}">${piece.text()}</span>@endif@endfor</code></div>@endfor
  </div>
  @if(source.isCut())<p class="explanation">This file is too large to show in full. The rest is in the student's submission.</p>@endif
</section>
