// Series on one pair of axes.

const LIMIT = '#c62828';
const SHADES = ['#78909c', '#ffb300', '#8e24aa', '#43a047'];
const DATE_LABELS = { year: '{yyyy}', month: '{MMM} {yyyy}', day: '{d} {MMM}', hour: '{HH}:{mm}', minute: '{HH}:{mm}' };

function isTimeChart(spec) {
  return spec.kind === 'chart' && (spec.x.scale === 'RUN_TIME' || spec.x.scale === 'DATE');
}

function drawChart(figure, spec) {
  const all = spec.series.map((series, index) => ({
    ...series, x: numbers(series.x), y: numbers(series.y), upper: numbers(series.upper),
    labels: report.labels[series.labels], colour: colour(index), on: true,
  }));
  const view = { figure, spec, span: null, whole: extent(all.map((series) => series.x)), redraw };
  figure.querySelector('figcaption').append(legend(spec, all, redraw));
  const rows = spec.y.categories.length;
  view.chart = plotIn(figure, rows ? 70 + 24 * rows : isTimeChart(spec) ? 220 : 300);
  if (all.some((series) => series.points > series.x.length)) {
    figure.append(make('p', 'note', 'Thinned for drawing, with every peak and trough kept.'));
  }
  if (spec.x.scale !== 'CATEGORY' && !rows) allowZoom(view);
  redraw();

  function redraw() {
    const shown = all.filter((series) => series.on).map((series) => within(series, view.span));
    const room = rows ? labelRoom(spec.y.categories) + 8 : 54;
    const slant = slantOf(spec.x.categories, view.chart.getWidth() - room - 44);
    view.chart.setOption({
      ...BASE,
      grid: { left: room + 20, right: 24, top: 14, bottom: slant + (spec.x.label ? 44 : 26) },
      xAxis: xAxis(spec, shown, view.span ?? (isTimeChart(spec) ? view.whole : null), slant),
      yAxis: yAxis(spec, shown, room),
      tooltip: chartTooltip(spec, shown),
      series: [...shown.flatMap((series) => drawn(series, spec)), marks(spec)],
    }, true);
  }
}

function legend(spec, all, redraw) {
  const element = make('span', 'legend');
  for (const series of all.length > 1 || spec.shades.length ? all : []) {
    // A series with no points only holds its colour, so that those after it have the same in every chart.
    if (!series.name || !series.x.length) continue;
    const entry = button(series.name, () => {
      series.on = !series.on;
      entry.ariaPressed = series.on;
      redraw();
    });
    entry.prepend(swatch(series.colour, series.style));
    element.append(entry);
  }
  spec.shades.forEach((shade, index) =>
    element.append(make('span', '', swatch(SHADES[index % SHADES.length], 'BAND'), shade.label)));
  return element;
}

/** The points inside a span of x, and for a line their neighbours, so that it runs to the edge. */
function within(series, span) {
  const { x } = series;
  const reach = series.style === 'POINTS' ? 0 : 1;
  const kept = [];
  for (let i = 0; i < x.length; i++) {
    const near = [x[Math.max(0, i - reach)], x[i], x[Math.min(x.length - 1, i + reach)]];
    if (!span || (Math.max(...near) >= span[0] && Math.min(...near) <= span[1])) kept.push(i);
  }
  const pick = (values) => (values.length ? kept.map((i) => values[i]) : []);
  return { ...series, x: pick(x), y: pick(series.y), upper: pick(series.upper), labels: pick(series.labels) };
}

function fits(axis) {
  return (value) => Number.isFinite(value) && (axis.scale !== 'LOG' || value > 0);
}

function axisOf(axis, gap, fromZero) {
  const type = { LOG: 'log', DATE: 'time', CATEGORY: 'category' }[axis.scale] ?? 'value';
  const option = { ...axisStyle(axis.label, gap), type, scale: !fromZero };
  if (type === 'category') option.data = axis.categories;
  else option.axisLabel.formatter = type === 'time' ? DATE_LABELS : (value) => tickLabel(value);
  return option;
}

function tickLabel(value) {
  const size = Math.abs(value);
  if (size < 1e5 || size >= 1e10) return rounded(value, 6);
  return size < 1e6 ? rounded(value / 1e3, 6) + 'k' : rounded(value / 1e6, 6) + 'M';
}

function hasBars(shown) {
  return shown.some((series) => series.style === 'BARS');
}

/** The extra height, px, of names along x that are set aslant because they do not fit side by side; else 0. */
function slantOf(categories, width) {
  const pitch = width / categories.length;
  const room = labelRoom(categories);
  return room > pitch && pitch >= 20 ? 0.58 * Math.min(room, 150) : 0;
}

function xAxis(spec, shown, span, slant) {
  const option = axisOf(spec.x, 28, spec.y.scale === 'CATEGORY' && hasBars(shown));
  if (span && span[0] < span[1]) {
    [option.min, option.max] = span;
    // The ends of a span are seldom round numbers.
    const isRound = (value) => Number(value.toPrecision(3)) === value;
    Object.assign(option.axisLabel, { showMinLabel: isRound(span[0]), showMaxLabel: isRound(span[1]) });
  }
  if (slant) {
    Object.assign(option.axisLabel, { interval: 0, hideOverlap: false, rotate: 35, width: 150, overflow: 'truncate' });
    option.nameGap += slant;
  }
  option.splitNumber = isTimeChart(spec) ? 8 : 5;
  return option;
}

function yAxis(spec, shown, room) {
  const option = axisOf(spec.y, room, hasBars(shown));
  if (spec.y.scale === 'CATEGORY') {
    Object.assign(option.axisLabel, { width: room - 12, overflow: 'truncate' });
    return { ...option, inverse: true };
  }
  // A constant signal would otherwise be magnified until its rounding errors filled the plot.
  const [low, high] = extent([...shown.flatMap((series) => [series.y, series.upper]), numbers(spec.levels)]);
  if (high - low < 1e-5 * Math.abs(high)) option.scale = false;
  return { ...option, splitNumber: 4 };
}

/** The ECharts series that show one of ours. */
function drawn(series, spec) {
  const [xFits, yFits] = [fits(spec.x), fits(spec.y)];
  const points = (values) => series.x.map((x, i) => (xFits(x) ? [x, yFits(values[i]) ? values[i] : null] : [null, null]));
  const data = points(series.y).map((value, i) => (series.labels.length ? { value, name: series.labels[i] } : value));
  const common = { name: series.name, data, color: series.colour, clip: true, emphasis: { disabled: true } };
  const line = { ...common, type: 'line', showSymbol: series.x.length === 1 || spec.x.scale === 'CATEGORY', symbol: 'circle', symbolSize: 6 };
  const width = series.x.length > 3000 ? 1 : 1.6;
  switch (series.style) {
    case 'POINTS': {
      const count = series.x.length;
      const symbolSize = count > 2000 ? 3 : count > 200 ? 5 : count > 1 ? 7 : 11;
      return [{ ...common, type: 'scatter', symbolSize, progressive: 0, z: 3 }];
    }
    case 'BARS':
      return [{ ...common, type: 'bar', barMaxWidth: 48 }];
    case 'BAND':
      // The two edges are unseen, and only make the axes wide enough.
      return [series.y, series.upper]
        .map((edge) => ({ ...line, showSymbol: false, data: points(edge), lineStyle: { opacity: 0 } }))
        .concat(band(series, (i) => xFits(series.x[i]) && yFits(series.y[i]) && yFits(series.upper[i])));
    default:
      return [{ ...line, step: series.style === 'STEPS' && 'end', lineStyle: { width, type: series.style === 'DASHED' ? 'dashed' : 'solid' } }];
  }
}

/** Polygons, because ECharts' stacked areas go wrong on logarithmic axes and across zero. */
function band(series, isWhole) {
  const stretches = [[]];
  series.x.forEach((x, i) => (isWhole(i) ? stretches[stretches.length - 1].push(i) : stretches.push([])));
  const renderItem = (item, api) => ({
    type: 'group',
    children: stretches.filter((stretch) => stretch.length).map((stretch) => {
      const edge = (values) => stretch.map((i) => api.coord([series.x[i], values[i]]));
      const points = edge(series.y).concat(edge(series.upper).reverse());
      return { type: 'polygon', shape: { points }, style: { fill: series.colour, opacity: 0.22 } };
    }),
  });
  const first = stretches.flat().slice(0, 1).map((i) => [series.x[i], series.y[i]]);
  return { type: 'custom', renderItem, data: first, clip: true, silent: true, z: 1 };
}

/** Limits and shaded spans. The series' own points are unseen, and keep every limit inside the plot. */
function marks(spec) {
  const levels = [...numbers(spec.levels)].map((value, i) => ({ value, label: spec.levelLabels[i] })).filter((level) => fits(spec.y)(level.value));
  const anywhere = spec.series.flatMap((series) => numbers(series.x).find(fits(spec.x)) ?? [])[0];
  const areas = spec.shades.flatMap((shade, index) => {
    const edges = numbers(shade.edges);
    const itemStyle = { color: SHADES[index % SHADES.length], opacity: 0.22 };
    return Array.from({ length: edges.length / 2 }, (_, i) => [{ xAxis: edges[2 * i], itemStyle }, { xAxis: edges[2 * i + 1] }]);
  });
  const label = { position: 'insideEndTop', color: LIMIT, textBorderColor: '#fff', textBorderWidth: 3 };
  return {
    type: 'line', silent: true, showSymbol: false, symbol: 'none', lineStyle: { opacity: 0 },
    data: levels.map((level) => [anywhere, level.value]),
    markLine: {
      symbol: 'none', precision: 12, lineStyle: { color: LIMIT, width: 1.2 },
      data: levels.map((level) => ({ yAxis: level.value, label: { ...label, formatter: () => (/\d/.test(level.label) ? level.label : `${level.label} ${rounded(level.value)}`) } })),
    },
    markArea: { data: areas },
  };
}

function shownAs(axis, value) {
  if (axis.scale === 'CATEGORY') return axis.categories[value] ?? '';
  if (axis.scale !== 'DATE') return rounded(value, 5);
  return new Date(value).toISOString().slice(0, 16).replace('T', ' ');
}

function chartTooltip(spec, shown) {
  const named = (axis, value) => (axis.scale === 'DATE' || !axis.label ? '' : axis.label + ': ') + shownAs(axis, value);
  if (spec.y.scale === 'CATEGORY' || (!isTimeChart(spec) && shown.some((series) => series.style === 'POINTS'))) {
    const formatter = ({ seriesName, name, color, value }) =>
      tip(name && shown.some((series) => series.labels.length) ? `${seriesName}: ${name}` : seriesName, [[color, spec.x.label, shownAs(spec.x, value[0])], [color, spec.y.label, shownAs(spec.y, value[1])]]);
    return { ...TOOLTIP, trigger: 'item', formatter };
  }
  // Series need not share their x, so each gives its own nearest point.
  const formatter = ([{ value: [at] }]) => tip(named(spec.x, at), shown.slice(0, 16).flatMap((series) => {
    const [first, last] = extent([series.x]);
    if (!(at >= first && at <= last)) return [];
    const distance = (x) => (series.style === 'STEPS' && x > at ? Infinity : Math.abs(x - at));
    const i = series.x.reduce((best, x, j) => (distance(x) <= distance(series.x[best]) ? j : best), 0);
    return [[series.colour, series.name, rounded(series.y[i]) + (series.upper.length ? ' to ' + rounded(series.upper[i]) : '')]];
  }));
  return { ...TOOLTIP, trigger: 'axis', formatter };
}
