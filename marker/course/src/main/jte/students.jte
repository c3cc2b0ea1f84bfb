@import marker.course.html.MarkLevel
@import marker.course.text.Wording
@import marker.course.report.Marks
@import marker.course.report.ReportJson
@import marker.course.insight.Attention
@import marker.course.student.Names
@import marker.course.summary.StudentRow
@import marker.course.summary.Summary
@import marker.course.summary.TaskMark
@import marker.course.text.VisibleText
@param Summary summary
@param Attention attention
@param Names names
!{String hint = names.byId().isEmpty() ? "Search by id or status" : "Search by name, id or status";}
<%-- About 50 characters of task columns fit across a sheet of paper. --%>
!{boolean wide = summary.tasks().stream().mapToInt(task -> Math.max(4, task.id().length()) + 2).sum() > 50;}
<h2 id="students">Students</h2>
<div class="controls" hidden>
  <input id="search" type="search" placeholder="${hint}" aria-label="${hint}" autocomplete="off">
  <select id="show" aria-label="Which students to show" autocomplete="off">
    <option value="all">Everybody</option>
    <option value="staff">Needs a person</option>
    <option value="flagged">Flagged</option>
    <option value="marked">Marked</option>
    @if(summary.count(marker.engine.result.Status.AWAITING_MARKING) > 0)<option value="awaiting-marking">Awaiting marking</option>@endif
    <option value="no-submission">No submission</option>
    <option value="error">Error</option>
  </select>
  <button id="chip" type="button" title="Remove this filter" hidden></button>
  <span id="asked"></span>
  <output id="count"></output>
</div>
<div class="card scroller" role="region" aria-labelledby="students" tabindex="0">
<table id="table" class="${wide ? "wide" : null}">
  <thead>
    <tr>
      <th scope="col"><button type="button" disabled><span>Student</span></button></th>
      <th scope="col" class="number"><button type="button" disabled><span>Mark</span><small>of ${Marks.text(summary.outOf())}</small></button></th>
      <th scope="col"><button type="button" disabled><span>Status</span></button></th>
      @for(TaskMark task : summary.tasks())
        <th scope="col" class="number" title="${VisibleText.oneLine(task.title())}"><button type="button" disabled><span>${VisibleText.oneLine(task.id())}</span><small>${task.carriesMarks() ? "of " + Marks.text(task.outOf()) : "checks"}</small></button></th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(StudentRow row : summary.rows())
      <tr data-is="${ReportJson.word(row.status())}${row.keepsEarlierMark() ? " error" : ""}${attention.names(row) ? " staff" : ""}${row.staffNotes().isEmpty() ? "" : " flagged"}">
        <th scope="row"><div>@template.reportLinks(row, names)</div></th>
        <td class="number"><b>${row.mark() == null ? "–" : Marks.text(row.mark())}</b>${row.outOf().compareTo(summary.outOf()) == 0 ? "" : " of " + Marks.text(row.outOf())}</td>
        <td>
          @if(row.failed())
            <b class="tag danger">${row.keepsEarlierMark() ? "Error, earlier mark kept" : "Error"}</b>
          @else
            ${Wording.of(row.status())}
          @endif
          @for(String label : row.standing().labels())
            <b class="tag">${label}</b>
          @endfor
          @if(!row.staffNotes().isEmpty())
            <b class="tag warning">Flagged</b>
          @endif
          @for(String task : attention.alarmTasksOf(row))
            <b class="tag warning">Alarm in task ${VisibleText.oneLine(task)}</b>
          @endfor
        </td>
        @for(TaskMark task : summary.tasks())
          !{TaskMark own = row.standing().overrideOnly() ? task : row.task(task.id()).orElse(task);}
          <td class="number ${MarkLevel.of(own).cssClass()}" data-task="${wide ? VisibleText.oneLine(task.id()) : null}">${!own.hasVerdict() ? "–" : own.carriesMarks() ? Marks.text(own.mark()) : own.passedChecks() + "/" + own.checks()}</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
</div>
