@import marker.course.html.Highlight
@import marker.course.insight.SharedWrongAnswer
@import marker.course.summary.Failure
@import marker.course.text.VisibleText
@import marker.engine.result.Outcome
@param SharedWrongAnswer behaviour
@param String theirs
!{Failure.Example example = behaviour.example();}
<dl class="example">
  <dt>${example.hidden() ? "Hidden check" : "Check"}</dt><dd><code>${VisibleText.of(example.call())}</code></dd>
  @if(!example.definitions().isEmpty())
    <dt>Its values</dt><dd class="definitions"><code>${VisibleText.of(example.definitions())}</code></dd>
  @endif
  @if(behaviour.outcome() == Outcome.WRONG_ANSWER)
    <dt>Reference</dt><dd>@template.highlight(Highlight.against(example.expected(), example.actual()))</dd>
    <dt>${theirs}</dt><dd class="theirs">@template.highlight(Highlight.against(example.actual(), example.expected()))</dd>
    @if(!example.difference().isEmpty() && Math.max(example.expected().length(), example.actual().length()) > 60)
      <dt>Difference</dt><dd class="prose">@template.prose(example.difference())</dd>
    @endif
  @elseif(!example.actual().isEmpty())
    <dt>Reference</dt><dd><code>${VisibleText.of(example.expected())}</code></dd>
    <dt>${theirs}</dt><dd class="theirs prose">@template.prose(example.actual())</dd>
  @endif
</dl>
