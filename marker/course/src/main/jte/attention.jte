@import marker.course.html.Wording
@import marker.course.summary.StudentRow
@import marker.course.summary.Summary
@param Summary summary
<h2>Needs a person</h2>
<ul class="card attention">
  @for(StudentRow row : summary.needingStaff())
    <li>
      <a href="${Wording.linkTo(row.id())}"><bdi>${row.id().toString()}</bdi></a>
      <div>
        @if(row.error() != null)
          <p class="prose"><b class="tag danger">${row.keepsEarlierMark() ? "Error, earlier mark kept" : "Error"}</b> @template.prose(row.error())</p>
        @endif
        @for(String note : row.staffNotes())
          <p class="prose"><b class="tag warning">Review</b> @template.prose(note)</p>
        @endfor
      </div>
    </li>
  @endfor
  @for(String warning : summary.warnings())
    <li><span class="muted">This run</span><p class="prose">@template.prose(warning)</p></li>
  @endfor
  @if(summary.needingStaff().isEmpty() && summary.warnings().isEmpty())
    <li class="clear">Nothing: there are no errors, and no note is flagged for staff.</li>
  @endif
</ul>
