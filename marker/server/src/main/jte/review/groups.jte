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
!{List<MistakeGroup> listed = groups.stream().filter(group -> group.members().size() > 1 || group.comment().isPresent()).toList();}
@if(listed.isEmpty())
  <p class="card empty">No script of yours fails in the same way as another.</p>
@else
  <section class="card">
    <table class="rows" id="groups">
      <thead><tr><th scope="col">Task</th><th scope="col">Scripts</th><th scope="col">For example</th><th scope="col">Comment</th></tr></thead>
      <tbody>
        @for(MistakeGroup group : listed)
          <tr>
            <th scope="row"><span class="task-id">${VisibleText.oneLine(group.task().id())}</span> ${VisibleText.oneLine(group.task().title())}</th>
            <td data-label="Scripts"><a href="${GroupPages.addressOf(group)}" autofocus="${group == listed.get(0)}">${Wording.count(group.members().size(), "script")}</a></td>
            <td data-label="For example"><code>${VisibleText.oneLine(group.example())}</code></td>
            <td data-label="Comment">@for(Action<GroupComment> comment : group.comment().stream().toList())<span class="written">${VisibleText.of(comment.content().text())}</span>@if(comment.content().mark() != null) <span class="tag part">${Marks.text(comment.content().mark())} / ${Marks.text(comment.content().outOf())}</span>@endif@endfor</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
@endif
@if(groups.size() > listed.size())
  <details class="card">
    <summary>${Wording.count(groups.size() - listed.size(), "more mistake")}, each in one script so far</summary>
    @for(MistakeGroup group : groups)
      @if(group.members().size() == 1 && group.comment().isEmpty())
        <p class="cost"><a href="${GroupPages.addressOf(group)}">${VisibleText.oneLine(group.task().title())}</a> <bdi class="muted">${VisibleText.oneLine(visit.labelOf(group.members().get(0)))}</bdi></p>
      @endif
    @endfor
  </details>
@endif
`)
