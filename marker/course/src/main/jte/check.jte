@import marker.course.html.Comparison
@import marker.course.html.PageText
@import marker.course.html.ReportView
@import marker.course.text.Wording
@import marker.course.report.Contrast
@import marker.course.report.ReportCheck
@import marker.course.report.ReportTask
@import marker.course.text.VisibleText
@import marker.engine.result.Turn
@param ReportView view
@param ReportTask task
@param ReportCheck check
<article class="check ${check.passed() ? "passed" : "failed"}">
  <header>
    <h4><span aria-hidden="true">${check.passed() ? "✓" : "✗"}</span> ${Wording.of(check.outcome())}</h4>
    @if(check.hidden())
      <span class="tag">Hidden check: only in final marking</span>
    @endif
    @if(check.cases() > 1)
      <span class="tag">${check.passed() ? "One of " + check.cases() + " generated inputs" : "First failure among " + check.cases() + " generated inputs"}</span>
    @endif
    @if(!check.passed())
      @template.places(view.linksOf(task, check))
    @endif
  </header>
  <code class="call">${VisibleText.of(check.call())}</code>
  @if(check.test() != null && !check.test().assertion().isBlank())
    <div class="test">
      <p><b>This line of the test failed.</b></p>
      <div class="listing"><samp>${VisibleText.of(check.test().assertion())}</samp></div>
    </div>
  @endif
  @if(check.message() != null)
    !{String[] message = PageText.sentenceAndRest(check.message());}
    <p class="prose">@template.prose(message[0])</p>
    @if(message.length > 1)
      <div class="listing">@template.fixedWidth(message[1])</div>
    @endif
  @endif
  @for(ReportView.Line line : view.lineOf(task, check))
    <div class="listing"><div class="line"><i>${line.number()}</i>@template.coloured(line.pieces())</div></div>
  @endfor
  @if(!check.passed() && Contrast.isLong(check) && Contrast.firstDifference(check).isPresent())
    @template.difference(check)
    <details class="whole">
      <summary>Both values in full</summary>
      @template.comparison(Comparison.ofValues(check), "no value")
    </details>
  @elseif(check.showsValues())
    @template.comparison(Comparison.ofValues(check), "no value")
    @template.difference(check)
    @if(check.passed() && !check.expected().equals(check.actual()))
      <p class="prose">Your answer differs only in ways that this check allows.</p>
    @endif
  @endif
  @if(check.test() != null && check.test().body() != null)
    <details class="whole" open="${check.test().body().lines().count() <= 12}">
      <summary>The whole test</summary>
      <div class="listing"><samp>${VisibleText.of(check.test().body())}</samp></div>
    </details>
  @endif
  @if(!check.dialogue().isEmpty())
    <div class="dialogue">
      <p class="prose"><b>At a terminal.</b> The input is underlined.</p>
      <samp>@for(Turn turn : check.dialogue())${VisibleText.of(turn.printed())}<kbd>${VisibleText.of(turn.typed())}</kbd>@endfor</samp>
    </div>
  @endif
  @for(String hint : check.hintThatApplies().stream().toList())
    <p class="hint prose"><b>Hint.</b> @template.prose(hint)</p>
  @endfor
</article>
