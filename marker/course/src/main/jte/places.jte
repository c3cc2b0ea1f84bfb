@import java.util.List
@import marker.course.html.ReportView
@param List<ReportView.Link> links
@if(!links.isEmpty())
  <span class="place">
    @for(ReportView.Link each : links)
      @if(each.link() == null)<span>${each.text()}</span>@else<a href="${each.link()}">${each.text()}</a>@endif
    @endfor
  </span>
@endif
