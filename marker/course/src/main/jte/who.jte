@import marker.course.html.PageText
@import java.util.List
@import marker.course.html.RowNumbers
@import marker.course.student.Names
@import marker.course.summary.StudentRow
@import marker.course.text.VisibleText
@param List<StudentRow> students
@param String task
@param Names names
@param RowNumbers places
@param String label
!{int named = students.size() <= 6 ? students.size() : 5;}
!{String anchor = PageText.anchorOf(task);}
<div class="who">
  <ul>
    @for(StudentRow student : students.subList(0, named))
      <li>@template.reportLinks(student, names, anchor)</li>
    @endfor
  </ul>
  @if(students.size() > named)
    <details data-label="${VisibleText.oneLine(label)}">
      <summary>and ${students.size() - named} more</summary>
      <ul>
        @for(StudentRow student : students.subList(named, students.size()))
          <li>@template.reportLinks(student, names, anchor)</li>
        @endfor
      </ul>
    </details>
  @endif
  <button type="button" class="show" disabled data-rows="${places.of(students)}" data-anchor="${anchor}" data-label="${VisibleText.oneLine(label)}">Show all ${students.size()} in the table</button>
</div>
