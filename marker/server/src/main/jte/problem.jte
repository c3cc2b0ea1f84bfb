@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.page.LiveState
@param String title
@param String text
@param Frame frame
@param LiveState state = null
@template.frame(title = title, frame = frame, body = @`
@if(state != null)
  @template.live(state)
@endif
<header class="masthead"><h1>${title}</h1></header>
<p class="banner warning prose" id="problem">${VisibleText.of(text)}</p>
`)
