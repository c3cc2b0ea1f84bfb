@import marker.course.review.Writing
@import marker.course.text.VisibleText
@import marker.server.web.AppealsView
@param AppealsView view
<section id="appeals" aria-labelledby="appeals-title">
  <h2 id="appeals-title">Appeals</h2>
  @for(AppealsView.Request request : view.requests())
    <article class="card appeal">
      <h3>${VisibleText.oneLine(request.task())}</h3>
      <p class="muted">You asked at ${request.askedAt()}:</p>
      <p class="prose">${VisibleText.of(request.text())}</p>
      @if(request.answer() == null)
        <p><span class="tag warning">Waiting for an answer</span></p>
      @else
        <p class="muted">Staff answered at ${request.answer().at()}:</p>
        <p class="prose answer">${VisibleText.of(request.answer().text())} <b>${request.answer().outcome()}</b></p>
      @endif
    </article>
  @endfor
  <form class="card appeal" method="post" action="appeal">
    @if(!view.typed().refusal().isEmpty())
      <p class="banner danger" role="alert" tabindex="-1" autofocus><b>Your request was not sent.</b> ${VisibleText.oneLine(view.typed().refusal())}</p>
    @endif
    <p>${view.terms()}</p>
    @if(!view.tasks().isEmpty())
      <label for="appeal-task">Task</label>
      <select id="appeal-task" name="task" required>
        <option value="">Choose a task</option>
        @for(AppealsView.Task task : view.tasks())
          <option value="${task.id()}" selected="${task.id().equals(view.typed().task())}">${VisibleText.oneLine(task.name())}</option>
        @endfor
      </select>
    @endif
    @if(!view.tasks().isEmpty() || !view.typed().text().isEmpty())
      <label for="appeal-text">Your reason, in up to ${Writing.MOST_CHARACTERS} characters</label>
      <textarea id="appeal-text" name="text" rows="5" required>${view.typed().text()}</textarea>
    @endif
    @if(!view.tasks().isEmpty())
      <button class="action">Send the request</button>
    @endif
  </form>
</section>
