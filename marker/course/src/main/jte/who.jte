@import marker.course.html.PageText
@import java.util.List
@import marker.course.html.RowNumbers
@import marker.course.summary.StudentRow
@import marker.course.text.VisibleText
@param List<StudentRow> students
@param RowNumbers places
@param String label
!{int named = Math.min(students.size(), 5);}
<p class="who">
  @for(StudentRow student : students.subList(0, named))
    <a href="${PageText.linkTo(student.id())}"><bdi>${student.id().toString()}</bdi></a>
  @endfor
  @if(students.size() > named)
    <span>and ${students.size() - named} more</span>
  @endif
  <button type="button" class="show" disabled data-rows="${places.of(students)}" data-label="${VisibleText.oneLine(label)}">Show all ${students.size()} in the table</button>
</p>
