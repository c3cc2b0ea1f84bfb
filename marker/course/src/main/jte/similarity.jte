@import java.util.List
@import java.util.Map
@import marker.course.html.Authors
@import marker.course.html.Stylesheet
@import marker.course.similarity.LeftOut
@import marker.course.similarity.Pair
@import marker.course.similarity.Ranking
@import marker.course.text.VisibleText
@param String title
@param Ranking ranking
@param List<String> warnings
@param Authors authors
@param Stylesheet style
@template.page(title = title + " · similarity", style = style, body = @`
<header class="masthead">
  <div>
    <p class="eyebrow">Similarity · for staff</p>
    <h1>${VisibleText.oneLine(title)}</h1>
    <p class="byline"><a href="similarity.csv">similarity.csv</a> <span class="muted">·</span> <a href="similarity.json">similarity.json</a></p>
  </div>
</header>
<p id="coverage" class="banner prose${ranking.coverage().pairs() == 0 ? " danger" : ""}">@template.prose(ranking.coverage().sentence())@if(!ranking.coverage().leftOut().isEmpty()) <a href="#left-out">See who was not compared.</a>@endif</p>
@if(!ranking.pairs().isEmpty())
<p class="banner"><b>A high score is not proof of copying.</b> Short solutions to the same task are often alike. In this cohort, a submission typically scores ${ranking.usualPercent()}% against the one most like it. Read the pairs that score much higher. No mark has been changed.</p>
@endif
@for(String warning : warnings)
  <p class="banner warning prose">@template.prose(warning)</p>
@endfor
@if(ranking.pairs().isEmpty())
  @if(ranking.coverage().pairs() > 0)
    <p class="muted">No two of the compared submissions share code beyond the template.</p>
  @endif
@else
<div class="card scroller" role="region" aria-label="Pairs" tabindex="0">
<table>
  <thead><tr><th scope="col">Pair</th><th scope="col" colspan="2">Score</th><th scope="col" colspan="2">Students</th><th scope="col" class="number">Phrases that nobody else has</th></tr></thead>
  <tbody>
    @for(int i : ranking.leads())
      !{Pair pair = ranking.pairs().get(i);}
      <tr>
        <th scope="row"><a href="similarity/pair-${i + 1}.html">Pair ${i + 1}</a></th>
        <td class="number"><b>${pair.percent()}%</b></td>
        <td class="bar"><svg aria-hidden="true"><rect height="100%" width="${pair.percent()}%"></rect></svg></td>
        <td class="authors">@template.authors(pair.left(), authors)</td>
        <td class="authors">@template.authors(pair.right(), authors)@if(pair.cluster() > 0) <b class="tag warning">${ranking.clusterOf(pair)}</b>@endif</td>
        <td class="number">${pair.exclusive()}</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>
<p class="caption">The score says how much of the shorter submission is also in the other one. Names, comments, layout, the order of definitions and the template do not count. Code that many students wrote counts little. A pair is not listed if pairs with higher scores already connect the two: if A and C are both closer to B, the list has A with B and B with C.</p>
@if(!ranking.clusters().isEmpty())
  <h2>Clusters</h2>
  <p class="caption">A cluster is three or more submissions that are connected by pairs with a score of ${Ranking.CLOSE_PERCENT}% or more. The table shows only the highest pair of each cluster.</p>
@endif
@for(int cluster = 1; cluster <= ranking.clusters().size(); cluster++)
  <details class="card cluster" data-label="Cluster ${cluster}">
    <summary><b>Cluster ${cluster}:</b> ${ranking.clusters().get(cluster - 1).size()} submissions</summary>
    <ul>
      @for(int i = 0; i < ranking.pairs().size(); i++)
        !{Pair pair = ranking.pairs().get(i);}
        @if(pair.cluster() == cluster)
          <li><a href="similarity/pair-${i + 1}.html">Pair ${i + 1}</a> <b>${pair.percent()}%</b> @template.authors(pair.left(), authors) and @template.authors(pair.right(), authors)</li>
        @endif
      @endfor
    </ul>
  </details>
@endfor
@endif
@if(!ranking.coverage().leftOut().isEmpty())
  <h2 id="left-out">Not compared</h2>
  @for(Map.Entry<LeftOut.Reason, List<LeftOut>> kind : ranking.coverage().leftOutByReason().entrySet())
    <details class="card cluster left-out" data-label="${kind.getKey().words()}" open="${kind.getValue().size() <= 10}">
      <summary><b>${kind.getValue().size()}:</b> ${kind.getKey().words()}</summary>
      <ul>
        @for(LeftOut each : kind.getValue())
          <li>@template.authors(each.work(), authors)@if(!each.detail().isEmpty()) <span class="muted prose">@template.prose(each.detail())</span>@endif</li>
        @endfor
      </ul>
    </details>
  @endfor
@endif
`)
