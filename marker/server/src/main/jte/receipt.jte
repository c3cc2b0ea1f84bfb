@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.home.ReceiptView
@import marker.server.page.Frame
@import marker.server.upload.Receipt
@param ReceiptView view
@param Frame frame
@template.frame(title = "Receipt · " + view.title(), frame = frame, body = @`
  <nav class="bar" aria-label="This receipt"><a href="${view.home().address()}">${view.home().text()}</a></nav>
  <header class="masthead"><div><p class="eyebrow">Receipt</p><h1>${VisibleText.oneLine(view.title())}</h1></div></header>
  @if(view.receipt().warnings().isEmpty())
    <p class="banner full" id="stored"><b>${view.name()} is stored.</b></p>
  @else
    <p class="banner warning" id="stored"><b>${view.name()} is stored, but check its files.</b></p>
  @endif
  @for(String warning : view.receipt().warnings())
    <p class="banner danger file-warning">${VisibleText.oneLine(warning)}</p>
  @endfor
  @if(view.newer())
    <p class="banner">There is a newer upload than this one.</p>
  @endif
  @template.live(view.state())
  <section class="card work" id="receipt">
    @template.facts(view.facts())
    @if(view.feedback() != null)
      <p class="pages"><a href="${view.feedback().address()}">${view.feedback().text()}</a></p>
    @endif
    <p><b>Digest:</b> <code id="digest">${view.receipt().digest()}</code></p>
  </section>
  <h2>${Wording.count(view.receipt().files().size(), "file")}</h2>
  <section class="card">
    <table class="rows" id="files">
      <thead><tr><th scope="col">File</th><th scope="col">Size</th><th scope="col">SHA-256</th></tr></thead>
      <tbody>
        @for(int i = 0; i < view.receipt().files().size(); i++)
          !{Receipt.Item file = view.receipt().files().get(i);}
          <tr>
            <th scope="row">
              <a href="files/${i}">${VisibleText.oneLine(file.path())}</a>
              @if(!file.inside().isEmpty())
                <ul class="inside">@for(String name : file.inside())<li>${VisibleText.oneLine(name)}</li>@endfor</ul>
              @endif
            </th>
            <td data-label="Size">${Wording.count(file.bytes(), "byte")}</td>
            <td data-label="SHA-256"><code>${file.sha256()}</code></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
  <footer>Keep a copy of this page. Feedback appears here when it is ready. An upload that changes none of the marked files gets no new feedback.</footer>
`)
