// Fills in the page.

const DRAW = { chart: drawChart, heatMap: drawHeatMap, parallel: drawParallel, ranking: drawRanking };

/** Whether a figure takes the page's whole width; the others stand two abreast. */
function isWide(spec) {
  if (spec.kind === 'heatMap') return spec.x.categories.length > 30;
  if (spec.kind !== 'chart') return true;
  return isTimeChart(spec) || spec.x.categories.join('').length > 50;
}

const figures = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('figure[data-figure]'))]
  .map((figure) => [figure, report.figures[figure.dataset.figure]]);
// Every width is settled before the first chart measures its own.
for (const [figure, spec] of figures) {
  figure.className = spec.kind + (isWide(spec) ? '' : ' half');
  figure.ariaLabel = spec.title;
  figure.append(make('figcaption', '', make('h3', '', spec.title)));
}
document.querySelectorAll('.table').forEach(enliven);
document.querySelectorAll('.snippet').forEach(allowCopying);
// A narrow table fills the room beside a figure that would stand alone.
for (const holder of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.table'))) {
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
const help = [
  'Point at a chart for its values, or reach it with Tab and use the arrow keys.',
  document.querySelector('.zoomable') ? 'Drag across it or press + to zoom in; double-click or press 0 to zoom out.' : '',
  linkedViews.length > 1 ? 'Charts of the run zoom together.' : '',
];
const firstFigure = plots[0]?.element.parentElement;
// Inside a figure that shares its row, it would push the pair out of line.
(firstFigure?.matches('.half') ? firstFigure.parentElement : firstFigure)
  ?.append(Object.assign(make('p', 'note hint', help.join(' ')), { id: 'chart-help' }));

for (const link of document.querySelector('nav').querySelectorAll('a')) {
  link.addEventListener('click', () => document.querySelector('details' + link.hash)?.setAttribute('open', ''));
}

const redrawAll = () => plots.forEach((plot) => plot.redraw());
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => isPrinting() || redrawAll());
onPrinting(redrawAll);
addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));
// Some browsers and converters to PDF change the medium without those events.
matchMedia('print').addEventListener('change', (event) => event.matches && setPrinting(true));
matchMedia('screen').addEventListener('change', (event) => event.matches && setPrinting(false));
setPrinting(matchMedia('print').matches);
