@import java.util.List
@import java.util.Optional
@import marker.course.action.Action
@import marker.course.hand.GroupComment
@import marker.course.report.Marks
@import marker.course.review.MistakeGroup
@import marker.course.review.Writing
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.page.Frame
@import marker.server.review.GroupPages
@import marker.server.review.MarkingPage
@import marker.server.review.Visit
@param MistakeGroup group
@param List<GroupPages.Sample> samples
@param String failures
@param String more
@param String next
@param String refusal
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = Wording.count(group.members().size(), "script") + " with one mistake in " + group.task().title(), body = @`
!{Optional<GroupComment> comment = group.comment().map(Action::content);}
<form class="card fields" method="post" action="${GroupPages.addressOf(group)}" id="comment" data-keep>
  @template.review.token(visit.visitor())
  <input type="hidden" name="base" value="${group.version()}">
  <label class="whole-row">One comment for all of them <textarea name="text" rows="2" maxlength="${Writing.MOST_CHARACTERS}" data-key="c"  disabled="${!refusal.isEmpty()}">${comment.map(GroupComment::text).orElse("")}</textarea></label>
  @if(!refusal.isEmpty())
    <p class="help">${VisibleText.oneLine(refusal)}</p>
  @else
    <label>Mark out of ${Marks.text(group.task().outOf())}, if not the checks' ${Marks.text(group.sample().mark())} <input name="mark" inputmode="decimal" size="5" autocomplete="off" data-key="m" value="${Marks.text(comment.flatMap(each -> each.scaledTo(group.task())).orElse(null))}"></label>
    @if(group.failsVisibleChecks())
      <label class="tick grow"><input type="checkbox" name="feedback" checked="${comment.map(each -> !each.inFeedback().isEmpty()).orElse(true)}"> Show the comment in feedback too, at once. Do not give a hidden check away in it.</label>
    @else
      <p class="grow muted">They pass the visible checks, so only final reports show it.</p>
    @endif
    @template.review.reason(visit.assignment().isReleased())
    <button class="action main">Save <kbd>Ctrl Enter</kbd></button>
  @endif
  <p class="help"><kbd>c</kbd> comment · <kbd>m</kbd> mark · <kbd>n</kbd> <a href="${next}" data-key="n">next group</a>@if(!more.isEmpty()) · <kbd>s</kbd> <a href="${more}" data-key="s">other samples</a>@endif · To withdraw a comment, save it empty.</p>
</form>
<h2>How they fail</h2>
<section class="card task">$unsafe{failures}</section>
@for(GroupPages.Sample sample : samples)
  <h2><a href="${sample.link()}"><bdi>${VisibleText.oneLine(visit.labelOf(sample.script()))}</bdi></a></h2>
  @for(MarkingPage.Source source : sample.sources())
    @template.review.source(source, samples.indexOf(sample) < 1)
  @endfor
@endfor
`)
