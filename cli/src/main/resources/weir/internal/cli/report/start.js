// Fills in the page.

const DRAW = { chart: drawChart, heatMap: drawHeatMap, parallel: drawParallel, ranking: drawRanking };

/** Whether a figure takes the page's whole width; the others stand two abreast. */
function isWide(spec) {
  if (spec.kind === 'heatMap') return spec.x.categories.length > 30;
  if (spec.kind !== 'chart') return true;
  return isTimeChart(spec) || spec.x.categories.join('').length > 50;
}

const figures = [...document.querySelectorAll('figure')].map((figure) => [figure, report.figures[figure.dataset.figure]]);
// Every width is settled before the first chart measures its own.
for (const [figure, spec] of figures) {
  figure.className = spec.kind + (isWide(spec) ? '' : ' half');
  figure.append(make('figcaption', '', make('h3', '', spec.title)));
}
document.querySelectorAll('.table').forEach(enliven);
// A narrow table fills the room beside a figure that would stand alone.
for (const holder of document.querySelectorAll('.table')) {
  const next = holder.nextElementSibling;
  if (!next?.matches('figure.half') || next.nextElementSibling?.matches('figure.half')) continue;
  if (holder.querySelector('table').offsetWidth < holder.offsetWidth / 2 - 12) holder.classList.add('half');
}
for (const [figure, spec] of figures) {
  try {
    DRAW[spec.kind](figure, spec);
  } catch (error) {
    figure.append(make('p', 'note', 'This figure could not be drawn: ' + error.message));
    console.error(error);
  }
}
const hint = 'Drag across a chart to zoom in; double-click to zoom out.' + (linkedViews.length > 1 ? ' Charts of the run zoom together.' : '');
const zoomable = document.querySelector('.zoomable');
zoomable?.parentElement.append(make('p', 'note hint', hint));

for (const link of document.querySelectorAll('nav a')) {
  link.addEventListener('click', () => document.querySelector('details' + link.hash)?.setAttribute('open', ''));
}
addEventListener('beforeprint', () => document.querySelectorAll('details:not(#metrics)').forEach((part) => (part.open = true)));
