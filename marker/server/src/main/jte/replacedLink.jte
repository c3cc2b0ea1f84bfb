@import marker.server.page.Frame
@param Frame frame
@param String student
@param String link
@template.frame(title = "New link", frame = frame, body = @`
  <nav class="bar" aria-label="Staff"><a href="./">Staff page</a></nav>
  <header class="masthead"><div><p class="eyebrow">Staff</p><h1>A new link for <bdi>${student}</bdi></h1></div></header>
  <p class="banner">Their old link no longer works, and nor do their own links to reports. Send them this one: <code id="link">${link}</code></p>
`)
