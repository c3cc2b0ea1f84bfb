@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.web.AppealsView
@import marker.server.web.HandingIn
@import marker.server.web.StudentView
@param StudentView view
@param Frame frame
@param HandingIn way
@param AppealsView appeals = null
@template.frame(title = view.title() + " · " + view.names(), frame = frame, body = @`
<nav class="bar" aria-label="This report">
  @if(view.home() != null)
    <a href="report.html">${view.home()}</a>
  @endif
  @if(!view.pushes().isEmpty())
    <a href="#progress">Your progress</a>
  @endif
  @if(appeals != null)
    <a href="#appeals">Appeals</a>
  @endif
  <a href="${view.jsonLink()}">JSON</a>
</nav>
@template.live(view.state())
@if(frame.report().isEmpty())
  <header class="masthead">
    <div>
      <p class="eyebrow">Feedback</p>
      <h1>${VisibleText.oneLine(view.title())}</h1>
      <p class="byline"><bdi>${VisibleText.oneLine(view.names())}</bdi></p>
    </div>
  </header>
@else
  $unsafe{frame.reportHeader()}
@endif
@if(!view.facts().isEmpty())
  <dl id="facts">
    @for(StudentView.Fact fact : view.facts())
      <div><dt>${VisibleText.oneLine(fact.name())}</dt> <dd>${VisibleText.oneLine(fact.text())}@template.tags(fact.tags())</dd></div>
    @endfor
  </dl>
@endif
@for(StudentView.Notice notice : view.notices())
  <p class="banner warning" id="${notice.id()}">
    @if(!notice.lead().isEmpty())
      <b>${VisibleText.oneLine(notice.lead())}</b>
    @endif
    ${VisibleText.of(notice.text())}
    @if(notice.link() != null)
      <a href="${notice.link().address()}">${notice.link().text()}</a>
    @endif
  </p>
@endfor
@if(!view.earlierChanges().isEmpty())
  <details class="card" id="earlier-changes">
    <summary>Earlier changes to your mark</summary>
    @for(String change : view.earlierChanges())
      <p>${VisibleText.of(change)}</p>
    @endfor
  </details>
@endif
@if(frame.report().isEmpty())
  <p class="card empty" id="no-report">${view.noReport()}</p>
@else
  $unsafe{frame.reportBody()}
@endif
@if(appeals != null)
  @template.studentAppeals(appeals)
@endif
@if(!view.pushes().isEmpty())
  <h2 id="progress">Your progress</h2>
  <section class="card">
    <table class="rows" id="pushes">
      <caption>Feedback on each ${way.noun()}. None of these is a final mark.</caption>
      <thead><tr><th scope="col">${way.item()}</th><th scope="col">${way.timeHeading()}</th><th scope="col">Visible checks</th></tr></thead>
      <tbody>
      @for(StudentView.Push push : view.pushes())
        <tr aria-current="${push.shown() ? "true" : null}">
          <th scope="row"><a href="${push.link()}"><code>${push.commit()}</code></a></th>
          <td data-label="${way.timeHeading()}"><span class="time">${push.time()}</span>@template.tags(push.tags())</td>
          <td data-label="Visible checks">
            @if(push.mark() != null)
              <progress value="${push.mark()}" max="${push.outOf()}" aria-hidden="true"></progress>
            @endif
            ${push.outcome()}
          </td>
        </tr>
      @endfor
      </tbody>
    </table>
  </section>
@endif
$unsafe{frame.reportFooter()}
`)
