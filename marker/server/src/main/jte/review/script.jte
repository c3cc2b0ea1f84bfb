@import java.util.List
@import marker.course.hand.Round
@import marker.course.html.PageText
@import marker.course.html.Pages
@import marker.course.report.Marks
@import marker.course.report.Report
@import marker.course.report.ReportNote
@import marker.course.review.Writing
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.engine.result.MarkedFile
@import marker.engine.result.Note
@import marker.engine.result.Rubric
@import marker.engine.result.Status
@import marker.server.page.Frame
@import marker.server.review.MarkingPage
@import marker.server.review.Visit
@param Visit visit
@param Frame frame
@param Visit.Job job
@param List<MarkingPage.Task> tasks
@param List<MarkingPage.Source> sources
@param Report report
@param String comment
@param String state
@param List<String> warnings
@param boolean closed
!{boolean locked = closed && !visit.visitor().isLecturer(); String label = visit.labelOf(job.script()); String onwards = "next?s=" + job.script().code();}
@template.frame(title = label + " · " + visit.scripts().title(), frame = frame, body = @`
<div id="marking" data-state="${state}" data-address="script${job.query()}" data-locked="${String.valueOf(locked)}">
  <header>
    <h1><bdi>${VisibleText.oneLine(label)}</bdi></h1>
    @if(job.round() == Round.SECOND)<span class="tag">Second marking</span>@endif
    <span class="muted grow">${VisibleText.oneLine(visit.scripts().title())} <span id="progress"></span></span>
    <nav class="bar" aria-label="Scripts">
      <a href="${onwards}&to=before" data-key="p">Previous</a> <a href="${onwards}&to=after" data-key="n">Next</a> <a href="./" data-key="l">List</a>
      @if(visit.visitor().isLecturer())<a href="student?s=${job.script().code()}">Decisions</a>@endif
      <button class="action" id="show-keys" type="button">Keys <kbd>?</kbd></button>
    </nav>
  </header>
  <section id="code" aria-label="Code" tabindex="0">
    <input id="find" aria-label="Go to a line by its number or its text" placeholder="Line number or text" autocomplete="off" hidden>
    <section class="card" id="results" aria-label="Results of the checks">
      $unsafe{Pages.checks(report)}
      @for(ReportNote note : report.notes())
        @if(note.kind() != Note.Kind.INFO || String.valueOf(note.detail()).startsWith(MarkedFile.DIGEST))<p class="explanation">@for(var phrase : PageText.phrases(note.message()))<span class="${phrase.code() ? "code" : null}">${phrase.text()}</span>@endfor</p>@endif
      @endfor
    </section>
    @for(MarkingPage.Source source : sources)
      @template.review.source(source, true)
    @endfor
    @if(sources.isEmpty())<p class="card empty">${report.status() == Status.MARKED ? "This script has no text to show." : Wording.of(report.status()) + ". There is no code to show."}</p>@endif
  </section>
  <div id="panel">
    <noscript><p class="banner danger">This page needs JavaScript. Without it, mark in a spreadsheet, from the list.</p></noscript>
    @for(String warning : warnings)<p class="banner warning">${VisibleText.oneLine(warning)}</p>@endfor
    @if(locked)<p class="banner">This script has been settled or released, so only a lecturer can change it.</p>@endif
    <form id="marks" autocomplete="off">
      @template.review.token(visit.visitor())
      <fieldset disabled="${locked}" aria-label="Marks">
        @if(closed && !locked)<label class="banner warning">This script has been settled or released. Reason for a change <input id="reason"></label>@endif
        @for(MarkingPage.Task task : tasks)
          <section class="card task" data-task="${task.task().id()}">
            <header><h2>${VisibleText.oneLine(task.task().title())}</h2> <span class="task-mark"><output aria-label="Mark of ${VisibleText.oneLine(task.task().title())}">${task.mark().isEmpty() ? "–" : task.mark()}</output> / ${Marks.text(task.task().outOf())}</span></header>
            @if(!task.overridden().isEmpty())<p class="explanation">A lecturer has set this task's mark${job.round() == Round.FIRST ? " to " + task.overridden() : ""}, and that is what counts.</p>@endif
            @for(String criterion : task.items().criteria())
              @template.review.choices(task, criterion.isEmpty() ? "Level" : criterion, task.items().items().stream().filter(item -> !item.deduction() && item.criterion().equals(criterion)).toList())
            @endfor
            @if(task.items().items().stream().anyMatch(Rubric.Item::deduction))
              @template.review.choices(task, "Deductions", task.items().items().stream().filter(Rubric.Item::deduction).toList())
            @endif
            <div class="fields" data-step="${task.items().items().isEmpty() ? "mark" : null}">
              <label>${task.items().items().isEmpty() ? "Mark" : "Or a mark"} <input class="mark" inputmode="decimal" size="5" value="${Marks.text(task.entry().mark())}"></label>
              <label class="grow">Comment <textarea class="on-task" rows="1" maxlength="${Writing.MOST_CHARACTERS}">${task.entry().comment()}</textarea></label>
            </div>
          </section>
        @endfor
        <section class="card fields">
          <div id="unplaced"></div>
          <label class="grow">Overall comment <textarea id="overall" rows="1" maxlength="${Writing.MOST_CHARACTERS}">${comment}</textarea></label>
          <button class="action" id="add-unplaced" type="button">From the bank</button>
        </section>
      </fieldset>
    </form>
    <div id="finish">
      <p class="banner danger" id="trouble" role="alert" hidden><span></span> <a href="script${job.query()}" target="_blank" hidden>Open the script in a new tab</a> <button class="action" type="button" hidden>Drop my changes</button></p>
      <output id="saved"></output>
      <button class="action main" id="done" type="button" data-next="${onwards}" disabled="${locked}">Done <kbd>Enter</kbd></button>
    </div>
  </div>
</div>
<template id="editor">
  <div class="editor">
    <textarea rows="2" maxlength="${Writing.MOST_CHARACTERS}" aria-label="Comment" aria-controls="suggestions" aria-autocomplete="list" placeholder="Type, and press Enter. Press ↓ for a comment from the bank."></textarea>
    <ul id="suggestions" role="listbox" aria-label="Comments in the bank"></ul>
    <div class="fields">
      @if(!tasks.isEmpty())
        <label>Deduct <input class="deduction" inputmode="decimal" size="4"></label>
        <label hidden="${tasks.size() == 1}">from <select>@for(MarkingPage.Task task : tasks)<option value="${task.task().id()}">${VisibleText.oneLine(task.task().title())}</option>@endfor</select></label>
      @endif
      <button class="action to-bank" type="button">Add to the bank</button>
      <button class="action close" type="button">Close</button>
    </div>
  </div>
</template>
@template.review.keys()
`)
