@import marker.course.text.VisibleText
@import marker.server.page.Frame
@param String text
@param String home
@param Frame frame
@template.frame(title = "The sign-in did not finish", frame = frame, body = @`
<header class="masthead"><h1>The sign-in did not finish</h1></header>
<p class="banner warning prose" id="problem">${VisibleText.of(text)}</p>
@if(!home.isEmpty())
  <p><a href="${home}">Back to your home page</a></p>
@endif
`)
