@import marker.server.page.Frame
@param Frame frame
@param boolean sendsMail
@param String mistake
@param boolean asked
@param String limits
@template.frame(title = "Your coursework", frame = frame, body = @`
  <header class="masthead"><h1>Your coursework</h1></header>
  @if(!sendsMail)
    <p class="banner">Your home page is at a link of your own. Ask the course's staff for it.</p>
  @else
    @if(asked)
      <p class="banner full" role="status"><b>If that address is on the course, its link is on the way.</b> It may take a few minutes. Look in your junk folder too.</p>
    @elseif(!mistake.isEmpty())
      <p class="banner danger" role="alert">${mistake}</p>
    @else
      <p class="ask">Your home page is at a link of your own, which you can have sent to you.</p>
    @endif
    <form class="card sign-in" method="post">
      <label for="email">The e-mail address that the course has for you</label>
      <input id="email" name="email" type="email" autocomplete="email" maxlength="254" required>
      <button class="action main">Send my link</button>
    </form>
    <footer>${limits} If none comes, ask staff which address they have.</footer>
  @endif
`)
