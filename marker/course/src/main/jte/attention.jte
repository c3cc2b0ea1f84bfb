@import marker.course.html.PageText
@import java.util.List
@import marker.course.html.RowNumbers
@import marker.course.text.Wording
@import marker.course.insight.Alarm
@import marker.course.insight.Attention
@import marker.course.insight.Concern
@import marker.course.student.Names
@import marker.course.summary.Summary
@import marker.course.text.VisibleText
@param Summary summary
@param Attention attention
@param Names names
@param RowNumbers places
!{List<Alarm> alarms = attention.alarms();}
!{List<Concern> concerns = attention.concerns();}
<h2>Needs a person</h2>
@if(!attention.students().isEmpty())
  <p class="who named">This section names ${Wording.count(attention.students().size(), "student")}. <button type="button" class="show" id="show-named" disabled>Show them in the table</button></p>
@endif
@for(Alarm alarm : alarms)
  <section class="card alarm">
    <h3>Check the scheme for task ${VisibleText.oneLine(alarm.task().id())}, ${VisibleText.oneLine(alarm.task().title())}</h3>
    <p><b>${alarm.headline()}.</b> ${alarm.advice()}@if(alarm.behaviour().students().size() > alarm.against()) <span class="muted">In the whole cohort, ${alarm.behaviour().students().size()} students do this.</span>@endif</p>
    @template.example(alarm.behaviour(), alarm.agree() ? "They give" : "One gives")
    @template.who(alarm.behaviour().students(), alarm.task().id(), names, places, "Different from the reference in task " + alarm.task().id())
  </section>
@endfor
@if(alarms.isEmpty() || !concerns.isEmpty() || !summary.warnings().isEmpty())
<ul class="card attention">
  @for(Concern concern : concerns)
    !{String tag = concern.level() == Concern.Level.REVIEW ? "tag warning" : "tag danger";}
    @if(concern.cases().size() <= 3)
      @for(Concern.Case one : concern.cases())
        <li class="case">
          <span>@template.reportLinks(one.student(), names)</span>
          <p class="prose"><b class="${tag}">${PageText.of(concern.level())}</b> @template.prose(one.message())</p>
        </li>
      @endfor
    @else
      <li><details data-label="${PageText.of(concern.level())}">
        <summary class="case">
          <b>${Wording.count(concern.students().size(), "student")}</b>
          <span class="prose"><b class="${tag}">${PageText.of(concern.level())}</b> <span class="muted">For example:</span> @template.prose(concern.cases().get(0).message())</span>
        </summary>
        <ul>
          @for(Concern.Case one : concern.cases())
            <li class="case"><span>@template.reportLinks(one.student(), names)</span><p class="prose">@template.prose(one.message())</p></li>
          @endfor
        </ul>
        <p class="who"><button type="button" class="show" disabled data-rows="${places.of(concern.students())}" data-label="${PageText.of(concern.level())}">Show them in the table</button></p>
      </details></li>
    @endif
  @endfor
  @for(String warning : summary.warnings())
    <li class="case"><span class="muted">This run</span><p class="prose">@template.prose(warning)</p></li>
  @endfor
  @if(concerns.isEmpty() && summary.warnings().isEmpty())
    <li class="case clear">Nothing: there are no errors, and no note is flagged for staff.</li>
  @endif
</ul>
@endif
