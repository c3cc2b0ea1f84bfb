@import marker.course.html.PageText
@import marker.course.text.VisibleText
@param String text
@if(PageText.hasMarkers(text))
  <div class="unwrapped" tabindex="0" role="group" aria-label="Text that scrolls sideways"><samp>${VisibleText.of(text)}</samp></div>
@else
  <samp>${VisibleText.of(text)}</samp>
@endif
