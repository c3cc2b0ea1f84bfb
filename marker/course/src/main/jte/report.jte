@import marker.course.html.MarkLevel
@import marker.course.html.Stylesheet
@import marker.course.text.Wording
@import marker.course.report.Marks
@import marker.course.report.Report
@import marker.course.report.ReportTask
@import marker.course.text.VisibleText
@import marker.engine.result.Mode
@import marker.engine.result.Status
@import marker.course.html.Listing
@import marker.course.html.PageText
@import marker.course.html.ReportView
@param ReportView view
@param Stylesheet style
@param boolean uploaded
!{Report report = view.report();}
@template.page(title = report.title() + " · " + report.student(), style = style, body = @`
<header class="masthead">
  <div>
    <p class="eyebrow">${report.mode() == Mode.FEEDBACK ? "Feedback" : "Marking report"}</p>
    <h1>${VisibleText.oneLine(report.title())}</h1>
    <p class="byline">
      <bdi>${VisibleText.oneLine(report.student())}</bdi>
      @if(!report.group().isEmpty())
        <span class="muted">· group of <bdi>${VisibleText.oneLine(String.join(", ", report.group()))}</bdi></span>
      @endif
      @if(report.commit() != null)
        <span class="muted">· ${uploaded ? "upload" : "commit"} <code title="${report.commit()}">${Wording.shortCommit(report.commit())}</code></span>
      @endif
    </p>
  </div>
  @if(report.mark() == null)
    <p class="score"><span>No mark yet</span></p>
  @else
    <p class="score"><b>${Marks.text(report.mark())}</b> <span>/ ${Marks.text(report.outOf())}</span></p>
  @endif
</header>
@if(report.status() == Status.ERROR)
  <p class="banner warning"><b>This submission could not be marked.</b> This is not a zero. Staff can see the problem, and can mark it again.</p>
@elseif(report.status() == Status.AWAITING_MARKING)
  <p class="banner warning"><b>Awaiting marking.</b> The checks have run, and staff have still to mark some of this work by hand.</p>
@elseif(report.status() == Status.NO_SUBMISSION)
  <p class="banner danger"><b>No submission.</b> The marker found nothing to mark.</p>
@endif
@if(report.override() != null)
  <p class="banner prose"><b>Staff set this mark.</b> @template.prose(report.override().reason())
    @if(report.override().replacedMark() != null)
      <span class="muted">(Marking gave ${Marks.text(report.override().replacedMark())}.)</span>
    @endif
  </p>
@elseif(report.mark() != null && !report.deductions().isEmpty())
  <p class="banner warning"><b>${report.deductions().size() == 1 ? "A rule was broken." : "Rules were broken."}</b> The tasks earned ${Marks.text(report.rawMark())}. From that, the marker took ${VisibleText.oneLine(report.deductionsInWords())}.</p>
  @if(report.penalty() != null)
    <p class="banner warning"><b>Late work.</b> The late penalty is a further ${Marks.text(report.penalty())}.</p>
  @endif
@elseif(report.mark() != null && report.penalty() != null)
  <p class="banner warning"><b>Late work.</b> The tasks earned ${Marks.text(report.rawMark())}, and the late penalty is ${Marks.text(report.penalty())}.</p>
@endif
@if(report.latestError() != null)
  <p class="banner warning prose"><b>This report is from an earlier run.</b> The latest marking failed, so newer work is not counted here. @template.prose(report.latestError())</p>
@endif
@if(report.mode() == Mode.FEEDBACK)
  <p class="banner"><b>This is not your final mark.</b> Only the visible checks were run. Final marking may use more checks.</p>
@endif
@if(!view.generalComments().isEmpty())
  <h2>Comments from staff</h2>
  <section class="card comments" id="comments">
    @for(var comment : view.generalComments())
      <p class="from-staff">@if(comment.file() != null)@template.places(view.linksOf(comment)) @endif@template.comment(comment)</p>
    @endfor
  </section>
@endif
@if(!view.causes().isEmpty())
  <h2>Fix this first</h2>
  <div class="first">@template.cause(view, 0)</div>
  <h2>Your marks</h2>
@endif
<nav class="overview" aria-label="Marks by task">
  @for(int i = 0; i < report.tasks().size(); i++)
    !{ReportTask task = report.tasks().get(i);}
    <a class="${MarkLevel.of(task).cssClass()}" href="${report.status().wasChecked() ? PageText.anchorOf(task.id()) : null}" id="${report.status().wasChecked() ? null : ReportView.idOf(task)}">
      @template.badge(MarkLevel.of(task))
      <span class="name">${VisibleText.oneLine(task.title())}</span>
      <span class="task-mark"><b>${task.mark() == null ? "–" : Marks.text(task.mark())}</b> / ${Marks.text(task.outOf())}</span>
    </a>
  @endfor
</nav>
@if(view.causes().size() > 1)
  <h2>Then fix ${view.causes().size() == 2 ? "this" : "these"}</h2>
  @for(int i = 1; i < view.causes().size(); i++)
    @template.cause(view, i)
  @endfor
@endif
@if(!view.otherNotes().isEmpty())
  <h2>About your submission</h2>
  <section class="card notes">
    @for(int i = 0; i < view.otherNotes().size(); i++)
      @template.note(view = view, note = view.otherNotes().get(i), id = ReportView.noteId(i))
    @endfor
  </section>
@endif
@if(report.status().wasChecked())
  <h2>Task by task</h2>
  @for(ReportTask task : view.failuresFirst())
    @template.task(view, task)
  @endfor
  <section id="code">
    <h2>Your code</h2>
    @for(Listing listing : view.listings())
      @template.listing(listing, report.files().stream().filter(file -> file.path().equals(listing.file().path())).count() > 1)
    @endfor
    @if(view.listings().isEmpty())
      <p class="muted">This report holds no code.</p>
    @endif
  </section>
@endif
<footer>
  Assignment ${VisibleText.oneLine(report.assignment())} ·
  ${report.sandbox().equals("none") ? "run without a sandbox" : "sandbox: " + report.sandbox()}
</footer>
`)
