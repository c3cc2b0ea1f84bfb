@import marker.common.Quantities
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.home.HomeView
@import marker.server.upload.UploadLimits
@param HomeView.UploadForm form
<form class="step upload" method="post" action="${form.action()}" enctype="multipart/form-data"
    data-bytes="${form.limits().bytes()}" data-too-large="${form.limits().tooLarge()}"
    data-files="${form.limits().files()}" data-too-many="${form.limits().tooMany()}"
    data-junk="${String.join("/", UploadLimits.junkFolders())}">
  <h3>Upload your work</h3>
  <p>${VisibleText.oneLine(form.expected())} Each upload replaces the one before, so send all your files together.</p>
  @if(!form.ifSentNow().isEmpty())
    <p>If you upload now:@template.tags(form.ifSentNow())</p>
  @endif
  <div class="choices">
    <label>Files, or a zip or tar archive <input type="file" name="file" multiple></label>
    <label>Or a folder <input type="file" name="file" webkitdirectory></label>
  </div>
  <p class="banner" role="alert" hidden></p>
  <button class="action main">Upload</button>
  <p class="muted">Up to ${Quantities.showBytes(form.limits().bytes())} and ${Wording.count(form.limits().files(), "file")}. What counts is the time at which the upload ends.</p>
</form>
