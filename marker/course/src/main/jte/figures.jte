@import marker.course.html.PageText
@import java.util.List
@import marker.course.html.RowNumbers
@import marker.course.text.Wording
@import marker.course.insight.HistogramBar
@import marker.course.report.Marks
@import marker.course.summary.Summary
@import marker.course.summary.TaskMark
@import marker.course.text.VisibleText
@import marker.engine.result.Status
@param Summary summary
@param RowNumbers places
<h2 id="marks">Marks</h2>
<dl class="figures">
  <div class="card"><dt>Mean</dt><dd><b>${summary.mean().map(Marks::text).orElse("–")}</b> / ${Marks.text(summary.outOf())}</dd></div>
  <div class="card"><dt>Median</dt><dd><b>${summary.median().map(Marks::text).orElse("–")}</b> / ${Marks.text(summary.outOf())}</dd></div>
  @for(Status status : java.util.stream.Stream.of(Status.values()).filter(each -> each != Status.AWAITING_MARKING || summary.count(each) > 0).toList())
    <div class="card"><dt>${status == Status.ERROR ? "Error, no mark" : Wording.of(status)}</dt><dd><b>${summary.count(status)}</b></dd></div>
  @endfor
</dl>
!{List<HistogramBar> bands = HistogramBar.of(summary);}
!{int tallest = bands.stream().mapToInt(band -> band.students().size()).max().orElse(0);}
!{long overrides = summary.rows().stream().filter(row -> row.standing().overridden()).count();}
<div class="charts${bands.size() > 11 ? " dense" : ""}">
<section class="card">
<h3>Students by mark</h3>
<div class="bands">
  @for(HistogramBar band : bands)
    !{int size = band.students().size();}
    <button type="button" disabled data-rows="${size == 0 ? null : places.of(band.students())}" data-label="Mark ${band.range()}" title="${band.range()}: ${Wording.count(size, "student")}" aria-label="Mark ${band.range()}: ${Wording.count(size, "student")}">
      <svg class="upright" aria-hidden="true"><text x="50%" y="${PageText.share(tallest - size, tallest)}" dy="-4">${size == 0 ? "" : String.valueOf(size)}</text><rect y="${PageText.share(tallest - size, tallest)}" width="100%" height="${PageText.share(size, tallest)}"></rect></svg>
      <span>${band.label()}</span>
      <svg class="lying" aria-hidden="true"><rect height="100%" width="${PageText.share(size, tallest)}"></rect><text x="${PageText.share(size, tallest)}" dx="4" y="85%">${size == 0 ? "" : String.valueOf(size)}</text></svg>
    </button>
  @endfor
</div>
</section>
<section class="card">
<h3>Pass rate by task</h3>
<ul class="rates">
  @for(TaskMark task : summary.tasks())
    !{int marked = summary.candidates(task);}
    !{int passes = summary.passes(task);}
    <li>
      <span><span class="task-id">${VisibleText.oneLine(task.id())}</span> ${VisibleText.oneLine(task.title())}</span>
      <svg aria-hidden="true"><rect class="some" height="100%" width="${PageText.share(passes + summary.partPasses(task), marked)}"></rect><rect height="100%" width="${PageText.share(passes, marked)}"></rect></svg>
      <span class="rate"><b>${Wording.percent(passes, marked)}</b> <span class="muted">${passes} of ${marked}</span></span>
    </li>
  @endfor
</ul>
</section>
</div>
<p class="caption">A pass means full marks for the task. The paler bar shows students with some marks.@if(!summary.tasks().stream().allMatch(TaskMark::carriesMarks)) For a task that has no marks, a pass means that every check passed.@endif Averages and charts count marked students only.@if(overrides > 0) The mean, the median and the chart of marks include ${Wording.count(overrides, "override")}. Pass rates show only what the checks gave, so they leave out a student whose work was never checked.@endif</p>
