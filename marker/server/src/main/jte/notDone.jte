@import java.util.List
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.web.StudentView
@param Frame frame
@param String title
@param List<String> reasons
@param StudentView.Link back
@template.frame(title = title, frame = frame, body = @`
  <header class="masthead"><h1>${title}</h1></header>
  <p class="banner danger" id="problem" role="alert">${VisibleText.oneLine(String.join(" ", reasons))}</p>
  <p><a href="${back.address()}">${back.text()}</a></p>
`)
