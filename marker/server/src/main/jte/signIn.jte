@import marker.server.page.Frame
@param Frame frame
@param String action
@param boolean refused
@template.frame(title = "Staff sign-in", frame = frame, body = @`
<header class="masthead"><h1>Staff sign-in</h1></header>
@if(refused)
  <p class="banner danger" role="alert"><b>That is not the staff token.</b></p>
@endif
<form class="card sign-in" method="post" action="${action}">
  <label for="token">Staff token</label>
  <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
  <button class="action">Sign in</button>
</form>
<footer>Students: to open your report, follow the link in the status on your commit.</footer>
`)
