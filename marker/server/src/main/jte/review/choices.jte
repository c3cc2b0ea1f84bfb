@import java.util.List
@import marker.course.report.Marks
@import marker.course.text.VisibleText
@import marker.engine.result.Rubric
@import marker.server.review.MarkingPage
@param MarkingPage.Task task
@param String legend
@param List<Rubric.Item> items
<fieldset class="choices" data-step>
  <legend>${VisibleText.oneLine(legend)}</legend>
  @for(int i = 0; i < items.size(); i++)
    !{Rubric.Item item = items.get(i);}
    <label><kbd aria-hidden="true">${i < 9 ? String.valueOf(i + 1) : ""}</kbd><input type="${item.deduction() ? "checkbox" : "radio"}" name="${task.task().id() + "/" + item.criterion() + (item.deduction() ? "/deduction" : "")}" value="${item.id()}" checked="${task.entry().chosen().stream().anyMatch(each -> each.id().equals(item.id()))}">
      <span>${VisibleText.oneLine(item.title())}</span> <b>${item.deduction() ? "−" : ""}${Marks.text(item.marks())}</b></label>
  @endfor
</fieldset>
