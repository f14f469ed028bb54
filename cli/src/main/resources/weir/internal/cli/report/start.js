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
for (const [figure, spec] of figures) {
  try {
    DRAW[spec.kind](figure, spec);
  } catch (error) {
    figure.append(make('p', 'note', 'This figure could not be drawn: ' + error.message));
    console.error(error);
  }
}
const zoomable = document.querySelector('.zoomable');
zoomable?.parentElement.append(make('p', 'note hint', 'Drag across a chart to zoom in, and double-click to zoom out. Charts of the run zoom together.'));

for (const link of document.querySelectorAll('nav a')) {
  link.addEventListener('click', () => document.querySelector('details' + link.hash)?.setAttribute('open', ''));
}
addEventListener('beforeprint', () => document.getElementById('settings')?.setAttribute('open', ''));
