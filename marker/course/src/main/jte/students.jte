@import marker.course.html.Grade
@import marker.course.html.Wording
@import marker.course.report.Marks
@import marker.course.summary.StudentRow
@import marker.course.summary.Summary
@import marker.course.summary.TaskMark
@import marker.course.text.VisibleText
@param Summary summary
<h2 id="students">Students</h2>
<div class="card scroller" role="region" aria-labelledby="students" tabindex="0">
<table>
  <thead>
    <tr>
      <th scope="col">Student</th>
      <th scope="col" class="number">Mark<small>of ${Marks.text(summary.outOf())}</small></th>
      <th scope="col">Status</th>
      @for(TaskMark task : summary.tasks())
        <th scope="col" class="number" title="${VisibleText.oneLine(task.title())}">${VisibleText.oneLine(task.id())}<small>of ${Marks.text(task.outOf())}</small></th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(StudentRow row : summary.rows())
      <tr>
        <th scope="row"><a href="${Wording.linkTo(row.id())}"><bdi>${row.id().toString()}</bdi></a></th>
        <td class="number"><b>${row.mark() == null ? "–" : Marks.text(row.mark())}</b>${row.outOf().compareTo(summary.outOf()) == 0 ? "" : " of " + Marks.text(row.outOf())}</td>
        <td>
          @if(row.failed())
            <b class="tag danger">${row.keepsEarlierMark() ? "Error, earlier mark kept" : "Error"}</b>
          @else
            ${Wording.of(row.status())}
          @endif
          @if(!row.staffNotes().isEmpty())
            <b class="tag warning">Review</b>
          @endif
        </td>
        @for(TaskMark task : summary.tasks())
          !{TaskMark own = row.task(task.id()).orElse(task);}
          <td class="number ${Grade.of(own.mark(), own.outOf()).cssClass()}">${own.mark() == null ? "–" : Marks.text(own.mark())}</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
</div>
