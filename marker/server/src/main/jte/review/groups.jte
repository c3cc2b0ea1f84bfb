@import java.util.List
@import marker.course.action.Action
@import marker.course.hand.GroupComment
@import marker.course.report.Marks
@import marker.course.review.MistakeGroup
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.page.Frame
@import marker.server.review.GroupPages
@import marker.server.review.Visit
@param List<MistakeGroup> groups
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Shared mistakes", body = @`
<p class="help">The scripts of a group fail the same checks of a task, with the same answers. Write one comment for them all, and give part marks if you wish. Later work that fails in the same way gets them too.</p>
@if(groups.isEmpty())
  <p class="card empty">No script of yours fails a check in a way that another could share.</p>
@else
  <section class="card">
    <table class="rows" id="groups">
      <thead><tr><th scope="col">Task</th><th scope="col">Scripts</th><th scope="col">For example</th><th scope="col">Comment</th></tr></thead>
      <tbody>
        @for(MistakeGroup group : groups)
          <tr>
            <th scope="row"><span class="task-id">${VisibleText.oneLine(group.task().id())}</span> ${VisibleText.oneLine(group.task().title())}</th>
            <td data-label="Scripts"><a href="${GroupPages.addressOf(group)}" autofocus="${group == groups.get(0)}">${Wording.count(group.members().size(), "script")}</a></td>
            <td data-label="For example">@if(group.members().size() > 1)<code>${VisibleText.oneLine(group.example())}</code>@endif</td>
            <td data-label="Comment">@for(Action<GroupComment> comment : group.comment().stream().toList())<span class="written">${VisibleText.of(comment.content().text())}</span>@if(comment.content().mark() != null) <span class="tag part">${Marks.text(comment.content().mark())} / ${Marks.text(comment.content().outOf())}</span>@endif@endfor</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
@endif
`)
