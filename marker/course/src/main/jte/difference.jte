@import marker.course.html.Comparison
@import marker.course.report.Contrast
@import marker.course.report.ReportCheck
@import marker.engine.result.Difference
@param ReportCheck check
!{Difference found = Contrast.firstDifference(check).orElse(null);}
@if(found != null || (check.difference() != null && !check.difference().description().equals("The answer differs.")))
  <div class="difference">
    !{String description = found != null ? found.description() : check.difference().description();}
    <p class="prose"><b>First difference.</b> @template.prose(description)</p>
    @if(found != null && (found.expected() != null || found.actual() != null))
      @template.comparison(Comparison.contrasting(found.expected(), found.actual()), "nothing there")
    @endif
  </div>
@endif
