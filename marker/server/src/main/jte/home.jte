@import marker.course.text.VisibleText
@import marker.server.home.HomeView
@import marker.server.page.Frame
@import marker.server.web.StudentView
@param HomeView view
@param Frame frame
@template.frame(title = "Your coursework · " + view.id(), frame = frame, body = @`
  <header class="masthead">
    <div>
      <p class="eyebrow">Home page</p>
      <h1>Your coursework</h1>
      <p class="byline"><bdi>${VisibleText.oneLine(view.name())}</bdi> <bdi class="muted">${VisibleText.oneLine(view.id())}</bdi></p>
    </div>
    @if(!view.lateDays().isEmpty())
      <p id="late-days">${view.lateDays()}</p>
    @endif
  </header>
  @for(HomeView.Card card : view.cards())
    <section class="card work" id="${card.anchor()}" aria-labelledby="${card.anchor()}-title">
      <header>
        <h2 id="${card.anchor()}-title">${VisibleText.oneLine(card.title())}</h2>
        @if(!card.mark().isEmpty())
          <p class="final-mark">Final mark: <b>${card.mark()}</b></p>
        @endif
      </header>
      @if(!card.links().isEmpty())
        <p class="pages">
          @for(StudentView.Link link : card.links())
            <a href="${link.address()}">${link.text()}</a>
          @endfor
        </p>
      @endif
      @template.facts(card.facts())
      @for(String notice : card.notices())
        <p class="banner warning">${VisibleText.oneLine(notice)}</p>
      @endfor
      @if(card.repository() != null)
        <div class="step repository">
          <p>${VisibleText.oneLine(card.repository().text())}</p>
          @if(card.repository().isButton())
            <form method="post" action="${card.repository().address()}"><button class="action main">${card.repository().label()}</button></form>
          @elseif(!card.repository().label().isEmpty())
            <p><a href="${card.repository().address()}">${VisibleText.oneLine(card.repository().label())}</a></p>
          @endif
        </div>
      @endif
      @if(card.upload() != null)
        @if(card.mark().isEmpty())
          @template.uploadForm(card.upload())
        @else
          <details><summary>Upload again, for feedback</summary>@template.uploadForm(card.upload())</details>
        @endif
        @if(!card.upload().uploads().isEmpty())
          <details>
            <summary>Your receipts (${card.upload().uploads().size()})</summary>
            <ul class="sent">
              @for(HomeView.Row row : card.upload().uploads())
                <li><a href="${row.address()}">${row.name()}</a>, ${row.time()}@template.tags(row.tags())</li>
              @endfor
            </ul>
          </details>
        @endif
      @endif
      @if(card.lateDays() != null)
        <form class="step late-days" method="post" action="${card.lateDays().action()}">
          <h3>Late days</h3>
          <p class="muted">${card.lateDays().text()}</p>
          @if(!card.lateDays().choices().isEmpty())
            <select name="days" aria-label="Late days to spend on this assignment, in all">
              @for(HomeView.Choice choice : card.lateDays().choices())
                <option value="${choice.days()}" selected="${choice.days() == card.lateDays().spent()}">${choice.text()}</option>
              @endfor
            </select>
            <button class="action">Set late days</button>
          @endif
        </form>
      @endif
    </section>
  @endfor
  @if(view.byLink())
    <footer>Keep this page's address to yourself. Anybody who has it can see your marks, and hand in work in your name.</footer>
  @endif
`)
