@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.Answer
@param Answer answer
@param Frame frame
@template.frame(title = "Done", frame = frame, body = @`
<header class="masthead"><h1>Done</h1></header>
<p class="banner prose">${VisibleText.of(answer.message())} <a href="${answer.next()}">Continue</a></p>
`)
