@import marker.course.html.Comparison
@import marker.course.text.Wording
@import marker.course.report.ReportCheck
@import marker.course.text.VisibleText
@import marker.engine.result.Turn
@param ReportCheck check
<article class="check ${check.passed() ? "passed" : "failed"}">
  <header>
    <h4><span aria-hidden="true">${check.passed() ? "✓" : "✗"}</span> ${Wording.of(check.outcome())}</h4>
    @if(check.hidden())
      <span class="tag">Hidden check</span>
    @endif
    @if(check.cases() > 1)
      <span class="tag">${check.passed() ? "All " + check.cases() + " generated inputs" : "From " + check.cases() + " generated inputs"}</span>
    @endif
    @if(check.file() != null || check.line() != null)
      <span class="place">${Wording.place(check.file(), check.line())}</span>
    @endif
  </header>
  <code class="call">${VisibleText.of(check.call())}</code>
  @if(check.message() != null)
    <p class="prose">@template.prose(check.message())</p>
  @endif
  @template.comparison(Comparison.ofValues(check), "no value")
  @if(check.difference() != null)
    <div class="difference">
      <p class="prose"><b>First difference.</b> @template.prose(check.difference().description())</p>
      @for(Comparison parts : Comparison.ofParts(check).stream().toList())
        @template.comparison(parts, "nothing there")
      @endfor
    </div>
  @endif
  @if(!check.dialogue().isEmpty())
    <div class="dialogue">
      <p class="prose"><b>At a terminal.</b> The input is underlined.</p>
      <samp>@for(Turn turn : check.dialogue())${VisibleText.of(turn.printed())}<kbd>${VisibleText.of(turn.typed())}</kbd>@endfor</samp>
    </div>
  @endif
  @if(check.hint() != null)
    <p class="hint prose"><b>Hint.</b> @template.prose(check.hint())</p>
  @endif
</article>
