@import java.util.List
@import marker.course.text.VisibleText
@import marker.server.web.StudentView
@param List<StudentView.Tag> tags
@for(StudentView.Tag tag : tags) <span class="tag ${tag.tone()}">${VisibleText.oneLine(tag.text())}</span>@endfor
