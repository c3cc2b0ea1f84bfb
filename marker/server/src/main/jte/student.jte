@import marker.course.text.VisibleText
@import marker.server.web.Frame
@import marker.server.web.StudentView
@param StudentView view
@param Frame frame
@template.frame(title = view.title() + " · " + view.names(), frame = frame, body = @`
<nav class="bar" aria-label="This report">
  @if(view.earlier())
    <a href="report.html">Latest report</a>
  @endif
  @if(!view.pushes().isEmpty())
    <a href="#progress">Your progress</a>
  @endif
  <a href="${view.jsonLink()}">JSON</a>
</nav>
@template.live(view.state())
@if(!view.notice().isEmpty())
  <p class="banner warning" id="notice">${view.notice()}</p>
@endif
@if(view.earlier())
  <p class="banner warning"><b>This is the feedback on one push.</b> <a href="report.html">See your latest report.</a></p>
@endif
@if(frame.report().isEmpty())
  <header class="masthead">
    <div>
      <p class="eyebrow">Feedback</p>
      <h1>${VisibleText.oneLine(view.title())}</h1>
      <p class="byline"><bdi>${VisibleText.oneLine(view.names())}</bdi></p>
    </div>
  </header>
  <p class="card empty">There is no feedback yet. It will appear here automatically when your push has been marked.</p>
@else
  $unsafe{frame.reportBody()}
@endif
@if(!view.pushes().isEmpty())
  <h2 id="progress">Your progress</h2>
  <section class="card">
    <table class="rows">
      <thead><tr><th scope="col">Pushed</th><th scope="col">Commit</th><th scope="col">Visible checks</th></tr></thead>
      <tbody>
      @for(StudentView.Push push : view.pushes())
        <tr aria-current="${push.shown() ? "true" : null}">
          <td>${push.time()}</td>
          <td><a href="${push.link()}"><code>${push.commit()}</code></a></td>
          <td>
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
