@import java.util.List
@import marker.course.text.VisibleText
@import marker.server.web.StudentView
@param List<StudentView.Fact> facts
@if(!facts.isEmpty())
  <dl class="facts">
    @for(StudentView.Fact fact : facts)
      <div><dt>${VisibleText.oneLine(fact.name())}</dt> <dd>${VisibleText.oneLine(fact.text())}@template.tags(fact.tags())</dd></div>
    @endfor
  </dl>
@endif
