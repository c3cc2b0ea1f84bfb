@import marker.course.html.Wording
@import marker.course.report.Marks
@import marker.course.summary.Summary
@import marker.course.summary.TaskMark
@import marker.course.text.VisibleText
@import marker.engine.result.Status
@param Summary summary
!{int marked = summary.count(Status.MARKED);}
<h2>Marks</h2>
<dl class="figures">
  <div class="card"><dt>Mean</dt><dd><b>${summary.mean().map(Marks::text).orElse("–")}</b> / ${Marks.text(summary.outOf())}</dd></div>
  <div class="card"><dt>Median</dt><dd><b>${summary.median().map(Marks::text).orElse("–")}</b> / ${Marks.text(summary.outOf())}</dd></div>
  @for(Status status : Status.values())
    <div class="card"><dt>${status == Status.ERROR ? "Error, no mark" : Wording.of(status)}</dt><dd><b>${summary.count(status)}</b></dd></div>
  @endfor
</dl>
<h2>Pass rate by task</h2>
<ul class="card rates">
  @for(TaskMark task : summary.tasks())
    !{int passes = summary.passes(task);}
    <li>
      <span><span class="task-id">${VisibleText.oneLine(task.id())}</span> ${VisibleText.oneLine(task.title())}</span>
      <svg aria-hidden="true"><rect height="100%" width="${marked == 0 ? 0 : 100 * passes / marked}%"></rect></svg>
      <span class="rate"><b>${Wording.percent(passes, marked)}</b> <span class="muted">${passes} of ${marked}</span></span>
    </li>
  @endfor
</ul>
<p class="caption">A pass is full marks for the task. Averages and pass rates count marked students only.</p>
