@import java.util.List
@import marker.course.action.Action
@import marker.course.deadline.GrantedExtensions
@import marker.course.hand.Allocation
@import marker.course.hand.Hold
@import marker.course.hand.Round
@import marker.course.html.PageText
@import marker.course.html.ReportView
@import marker.course.ledger.MarkChange
@import marker.course.report.Marks
@import marker.course.report.Report
@import marker.course.report.ReportJson
@import marker.course.report.ReportNote
@import marker.course.review.Script
@import marker.course.student.StudentId
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.DecisionPage
@import marker.server.review.Visit
@param Report report
@param Script script
@param DecisionPage.Work work
@param String address
@param List<String> markers
@param List<List<String>> history
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = visit.scripts().names().withId(new StudentId(report.student())), body = @`
!{boolean held = Hold.isOn(visit.standing(), report.assignment(), report.student()); Allocation given = visit.marksOf(script).allocation();}
<p class="banner" id="outcome"><b>${MarkChange.outcome(report)}</b>@if(report.override() != null), by an override of the total@endif@if(report.penalty() != null && report.override() == null), after a late penalty of ${Marks.text(report.penalty())}@endif.
  <a href="script?s=${script.code()}">Script</a> · <a href="../../final/${PageText.inAddress(report.assignment())}/${PageText.linkTo(new StudentId(report.student()))}">Report</a>
  @for(String other : script.students())@if(!other.equals(report.student())) · <a href="${DecisionPage.addressOf(other)}">${VisibleText.oneLine(other)}</a>@endif@endfor</p>
@for(ReportNote note : report.notes())
  @if(note.needsStaff())<p class="banner warning">${VisibleText.of(note.message())}</p>@endif
@endfor
<section class="card">
  @template.rows(headings = List.of("Task", "Mark", "From"), empty = "", rows = report.tasks().stream().map(task -> List.of(task.id() + " " + task.title(), (task.mark() == null ? "–" : Marks.text(task.mark())) + " / " + Marks.text(task.outOf()), task.staff() == null ? (task.manual() ? "" : "The checks.") : ReportView.inWords(task.staff().source()))).toList())
</section>
<h2>Override a mark</h2>
@template.review.decision(visit = visit, address = address, id = "override", label = "Reason, which the student sees", fields = @`
  @template.review.taskChoice(report, "Of", "the total")
  <label>Mark <input name="mark" inputmode="decimal" size="5" autocomplete="off"></label>
`, buttons = @`
  <button class="action main" name="do" value="mark">Set</button> <button class="action" name="do" value="clear">Withdraw</button>
  <p class="help">An override of one task leaves the others to follow a corrected scheme. An override of the total does not.</p>
`)
@if(!work.problem().isEmpty())<p class="banner warning prose">Some decisions cannot be offered. ${VisibleText.of(work.problem())}</p>@endif
@if(!work.deadlines().isEmpty())
  <h2>Extension</h2>
  @template.review.decision(visit = visit, address = address, id = "extension", fields = @`
    <p class="help">Due ${String.join(" and ", work.deadlines())}.@for(Action<GrantedExtensions.Granted> each : work.extensions()) ${each.content().toString()}, from ${VisibleText.oneLine(each.author().name())}.@endfor</p>
    <label>Days, or a new date and time <input name="until" placeholder="7, or 2027-01-26 17:00" autocomplete="off"></label>
    @if(work.deadlines().size() > 1)@template.review.taskChoice(report, "For the deadline of", "every task")@endif
  `, buttons = @`
    <button class="action main" name="do" value="extend">Grant</button>
    @if(!work.extensions().isEmpty())<button class="action" name="do" value="end-extension">Withdraw</button>@endif
  `)
@endif
@if(work.hasCommits() || work.isDownloaded() || !work.wanted().isEmpty())
  <h2>The work that counts</h2>
  <p class="help">These choices count once you <a href="remark">mark again</a>.</p>
@endif
@if(work.hasCommits())
  @template.review.decision(visit = visit, address = address, id = "commit", label = "Reason, which the student sees", fields = @`
    <label class="grow">Count this commit as on time <input name="commit" list="commits" required autocomplete="off"></label>
    <datalist id="commits">@for(var commit : work.commits().entrySet())<option value="${commit.getKey()}">${commit.getValue()}${commit.getKey().equals(report.commit()) ? ", which counts now" : ""}</option>@endfor</datalist>
    @if(work.deadlines().size() > 1)@template.review.taskChoice(report, "For the deadline of", "choose a task")@endif
  `, buttons = @`<button class="action" name="do" value="commit">Choose</button>`)
@endif
@if(work.isDownloaded())
  @template.review.decision(visit = visit, address = address, id = "handed-in", fields = @`
    <label>It was handed in at <input name="time" placeholder="2027-01-19 16:45" required autocomplete="off"></label>
  `, buttons = @`<button class="action" name="do" value="handed-in">Set the time</button>`)
@endif
@if(!work.wanted().isEmpty())
  @template.review.decision(visit = visit, address = address, id = "file", label = "Reason, which the student sees", fields = @`
    <label>Mark <select name="path">@for(String path : work.paths())<option value="${path}">${VisibleText.oneLine(path)}</option>@endfor<option value="">the file that the marker finds</option></select></label>
    <label>as <select name="as">@for(String path : work.wanted())<option value="${path}">${VisibleText.oneLine(path)}</option>@endfor</select></label>
  `, buttons = @`<button class="action" name="do" value="file">Choose</button>`)
@endif
<h2>Markers</h2>
@template.review.decision(visit = visit, address = address, id = "markers", fields = @`
  @for(Round round : Round.values())
    <label>The ${ReportJson.word(round)} <select name="${ReportJson.word(round)}"><option value="">nobody</option>@for(String name : markers)<option value="${name}" selected="${name.equals(given.markerOf(round))}">${VisibleText.oneLine(name)}</option>@endfor</select></label>
  @endfor
`, buttons = @`<button class="action" name="do" value="markers">Give the script</button>`)
<h2>Release</h2>
@template.review.decision(visit = visit, address = address, id = "hold", fields = @`
  <p class="help">${held ? "This student is held back. They see no final report, and exports leave them out." : "You can hold this student back. They then see no final report, and exports leave them out."}</p>
`, buttons = @`<button class="action" name="do" value="${held ? "let-go" : "hold"}">${held ? "Stop holding back" : "Hold back"}</button>`)
<h2>History</h2>
<section class="card" id="history">@template.rows(headings = List.of("When", "What", "Detail"), rows = history, empty = "Nothing is recorded yet.")</section>
`)
