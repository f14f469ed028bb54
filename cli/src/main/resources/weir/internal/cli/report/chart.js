// Series on one pair of axes.

/**
 * @typedef {{label: string, scale: string, categories: string[], linked: boolean}} Axis
 * @typedef {{label: string, unscored: boolean, edges: number}} Shade
 * @typedef {{x: Axis, y: Axis, series: any[], shades: Shade[], levels: number, levelLabels: string[]}} ChartSpec
 * @typedef {{left: number, right: number, top: number, bottom: number}} Frame The edges of the axes, px.
 *
 * @typedef {object} Series
 * @property {string} name
 * @property {string} style
 * @property {number} points how many it had before it was thinned
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} upper
 * @property {string[]} labels
 * @property {string} colour
 * @property {boolean} on
 *
 * @typedef {object} View A chart as it is now shown.
 * @property {ChartSpec} spec
 * @property {Series[]} series
 * @property {number[]} whole the least and greatest x
 * @property {number[] | null} span the x that it is zoomed to
 * @property {Plot} [plot]
 * @property {Frame} [frame]
 * @property {HTMLButtonElement} [reset] if it can be zoomed
 */

const SHADES = ['series-1', 'series-3', 'series-2', 'series-6'];

/** Bars carry their values up to this many. */
const MAX_LABELLED_BARS = 24;

function isTimeChart(spec) {
  return spec.kind === 'chart' && (spec.x.scale === 'RUN_TIME' || spec.x.scale === 'DATE');
}

/** @type {(figure: HTMLElement, spec: ChartSpec) => void} */
function drawChart(figure, spec) {
  const series = spec.series.map((each, index) => ({
    ...each, x: numbers(each.x), y: numbers(each.y), upper: numbers(each.upper),
    labels: report.labels[each.labels], colour: colour(index), on: true,
  }));
  /** @type {View} */
  const view = { spec, series, span: null, whole: extent(series.map((each) => each.x), fits(spec.x)) };
  figure.querySelector('figcaption').append(legend(view));
  view.plot = addPlot(figure, (width) => layOutChart(view, width));
  if (series.some((each) => each.points > each.x.length)) {
    figure.append(make('p', 'note', 'Thinned for drawing, with every peak and trough kept.'));
  }
  if (spec.x.scale !== 'CATEGORY' && spec.y.scale !== 'CATEGORY') allowZoom(view);
  allowChartReading(view);
  view.plot.redraw();
}

/** @type {(view: View, width: number) => {height: number, option: object}} */
function layOutChart(view, width) {
  const { spec } = view;
  const shown = view.series.filter((series) => series.on).map((series) => within(series, view.span));
  const rows = spec.y.categories;
  const dated = spec.x.scale === 'DATE';
  const room = rows.length ? labelRoom(rows, Math.min(240, 0.38 * width)) + 8 : width < NARROW ? 50 : 54;
  const rowHeight = LINE_HEIGHT * (1 + Math.min(3, Math.ceil(labelRoom(rows, Infinity) / room)));
  const above = rows.length ? 18 + rowHeight * rows.length : isTimeChart(spec) ? 180 : 256;
  const [y, yLines] = wrapped(spec.y, above + 18);
  const left = room + yLines + (spec.y.label ? 18 : 4);
  // Values stand at the ends of bars.
  const right = rows.length && hasBars(shown) ? (shown.some((series) => series.labels.length) ? 92 : 56) : 24;
  const slant = slantOf(spec.x.categories, width - left - right);
  const [x, xLines] = wrapped(spec.x, width - left);
  const below = slant + xLines + (spec.x.label ? 44 : 26) + (dated ? LINE_HEIGHT : 0);
  const height = above + below;
  view.frame = { left, right: width - right, top: 18, bottom: height - below };
  const span = view.span ?? (isTimeChart(spec) ? timeSpan(view) : null);
  const option = {
    grid: { left, right, top: view.frame.top, bottom: below },
    xAxis: xAxis({ ...spec, x }, shown, span, slant, width),
    yAxis: yAxis({ ...spec, y }, shown, room),
    graphic: span ? [...(dated ? dateAxis(clockOf(spec.x), span, view.frame) : []), ...unscored(spec, span, view.frame)] : [],
    series: [...shown.flatMap((series) => drawn(series, view)), levels(spec, shown, span), ...shades(spec, span)],
  };
  return { height, option };
}

/**
 * The whole of a chart over time. A single date gets a day on either side.
 * @param {View} view
 */
function timeSpan({ spec, whole: [low, high] }) {
  if (low < high) return [low, high];
  return low === high && spec.x.scale === 'DATE' ? [low - DAY, high + DAY] : null;
}

/**
 * Whether each category has a bar that is a series of its own, for the sake of its colour.
 * @param {View} view
 */
function isOneBarEach({ spec, series }) {
  return series.every((each) => each.style === 'BARS' && each.x.length === 1 && each.name === spec.y.categories[each.y[0]]);
}

/** @param {View} view */
function legend(view) {
  const { spec } = view;
  const element = make('span', 'legend');
  for (const series of view.series.length > 1 && !isOneBarEach(view) ? view.series : []) {
    // A series with no points only holds its colour, so that those after it have the same in every chart.
    if (!series.name || !series.x.length) continue;
    const entry = button(series.name, () => {
      series.on = !series.on;
      entry.ariaPressed = String(series.on);
      view.plot.redraw();
    });
    entry.ariaPressed = 'true';
    entry.prepend(swatch(series.colour, series.style));
    element.append(entry);
  }
  for (const shade of spec.shades) {
    element.append(make('span', '', swatch(shadeColour(spec, shade), shade.unscored ? 'unscored' : 'BAND'), shade.label));
  }
  return element;
}

/** The points inside a span of x, and for a line their neighbours, so that it runs to the edge. */
function within(series, span) {
  if (!span) return { ...series, x: [...series.x] };
  const { x } = series;
  const reach = series.style === 'POINTS' ? 0 : 1;
  const kept = [];
  for (let i = 0; i < x.length; i++) {
    const before = x[Math.max(0, i - reach)];
    const after = x[Math.min(x.length - 1, i + reach)];
    if (Math.max(before, x[i], after) >= span[0] && Math.min(before, x[i], after) <= span[1]) kept.push(i);
  }
  const pick = (values) => (values.length ? kept.map((i) => values[i]) : []);
  return { ...series, x: pick(x), y: pick(series.y), upper: pick(series.upper), labels: pick(series.labels) };
}

function fits(axis) {
  return (value) => Number.isFinite(value) && (axis.scale !== 'LOG' || value > 0);
}

function axisOf(axis, gap, fromZero) {
  const type = { LOG: 'log', CATEGORY: 'category' }[axis.scale] ?? 'value';
  const option = { ...axisStyle(axis.label, gap), type, scale: !fromZero };
  if (type === 'category') Object.assign(option, { data: axis.categories, axisTick: { show: false } });
  else option.axisLabel.formatter = (value) => tickLabel(value);
  return option;
}

function hasBars(shown) {
  return shown.some((series) => series.style === 'BARS');
}

/** Names along x are all shown, unless they are closer together than this, px. */
const MIN_PITCH = 14;

/** The extra height, px, of names along x that are set aslant because they do not fit side by side; else 0. */
function slantOf(categories, width) {
  const pitch = width / categories.length;
  const room = labelRoom(categories);
  return room > pitch && pitch >= MIN_PITCH ? 0.71 * Math.min(room, 150) : 0;
}

function xAxis(spec, shown, span, slant, width) {
  const option = axisOf(spec.x, 28, spec.y.scale === 'CATEGORY' && hasBars(shown));
  if (span) {
    [option.min, option.max] = span;
    // The ends of a span are seldom round numbers.
    const isRound = (value) => Number(value.toPrecision(3)) === value;
    Object.assign(option.axisLabel, { showMinLabel: isRound(span[0]), showMaxLabel: isRound(span[1]) });
  }
  if (spec.x.scale === 'DATE') {
    const hidden = { show: false };
    return { ...option, nameGap: 42, axisLabel: hidden, axisTick: hidden, splitLine: hidden };
  }
  if (spec.x.scale === 'CATEGORY' && (slant || labelRoom(spec.x.categories) * spec.x.categories.length < width - 96)) {
    Object.assign(option.axisLabel, { interval: 0, hideOverlap: false });
  }
  if (slant) {
    Object.assign(option.axisLabel, { rotate: 45, width: 150, overflow: 'truncate' });
    option.nameGap += slant;
  }
  option.splitNumber = spec.y.scale === 'CATEGORY' ? (width < 600 ? 2 : 4) : width < NARROW ? 4 : isTimeChart(spec) ? 8 : 5;
  return option;
}

function yAxis(spec, shown, room) {
  const option = axisOf(spec.y, room, hasBars(shown));
  if (spec.y.scale === 'CATEGORY') {
    Object.assign(option.axisLabel, { interval: 0, hideOverlap: false, color: themed('ink'), width: room - 8, overflow: 'break' });
    return { ...option, inverse: true };
  }
  // A constant signal would otherwise be magnified until its rounding errors filled the plot.
  const [low, high] = heightsOf(spec, shown);
  if (high - low < 1e-5 * Math.abs(high)) option.scale = false;
  return { ...option, splitNumber: 4 };
}

/** @type {(spec: ChartSpec, shown: Series[]) => number[]} */
function heightsOf(spec, shown) {
  return extent([...shown.flatMap((series) => [series.y, series.upper]), numbers(spec.levels)]);
}

/**
 * The ECharts series that show one of ours.
 * @returns {object[]}
 */
function drawn(series, view) {
  const { spec } = view;
  const [xFits, yFits] = [fits(spec.x), fits(spec.y)];
  const points = (values) => series.x.map((x, i) => (xFits(x) ? [x, yFits(values[i]) ? values[i] : null] : [null, null]));
  const common = { name: series.name, data: points(series.y), color: themed(series.colour), clip: true, silent: true };
  const line = { ...common, type: 'line', showSymbol: series.x.length === 1 || spec.x.scale === 'CATEGORY', symbol: 'circle', symbolSize: 6 };
  const width = series.x.length > 3000 ? 1 : 1.6;
  switch (series.style) {
    case 'POINTS': {
      const count = series.x.length;
      const symbolSize = count > 2000 ? 3 : count > 200 ? 5 : count > 1 ? 7 : 11;
      return [{ ...common, type: 'scatter', symbolSize, progressive: 0, z: 3 }];
    }
    case 'BARS':
      return [{ ...common, type: 'bar', barMaxWidth: 48, label: barLabel(series, view), ...(isOneBarEach(view) && { barGap: '-100%', barWidth: 16 }) }];
    case 'BAND':
      // The two edges are unseen, and only make the axes wide enough.
      return [series.y, series.upper]
        .map((edge) => /** @type {object} */ ({ ...line, showSymbol: false, data: points(edge), lineStyle: { opacity: 0 } }))
        .concat(band(series, (i) => xFits(series.x[i]) && yFits(series.y[i]) && yFits(series.upper[i])));
    default:
      return [{ ...line, step: series.style === 'STEPS' && 'end', lineStyle: { width, type: series.style === 'DASHED' ? 'dashed' : 'solid' } }];
  }
}

/**
 * A level bar's value, and what is said of it, such as that it is the best.
 * @type {(series: Series, view: View) => object}
 */
function barLabel(series, { spec, series: all }) {
  const count = all.reduce((sum, each) => sum + each.x.length, 0);
  const formatter = ({ dataIndex: i }) => rounded(series.x[i]) + (series.labels[i] ? `  ★ ${series.labels[i]}` : '');
  const show = spec.y.scale === 'CATEGORY' && count <= MAX_LABELLED_BARS;
  return { show, position: 'right', formatter, color: themed('ink'), fontWeight: series.labels.some(Boolean) ? 'bold' : 'normal' };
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
      return { type: 'polygon', shape: { points }, style: { fill: themed(series.colour), opacity: 0.22 } };
    }),
  });
  const first = stretches.flat().slice(0, 1).map((i) => [series.x[i], series.y[i]]);
  return { type: 'custom', renderItem, data: first, clip: true, silent: true, z: 1 };
}

/**
 * Limits and other levels, each with its value. The series' own points are unseen, and keep every level inside the plot.
 * @type {(spec: ChartSpec, shown: Series[], span: number[] | null) => object}
 */
function levels(spec, shown, span) {
  const all = Array.from(numbers(spec.levels), (value, i) => ({ value, name: spec.levelLabels[i] }))
    .filter((level) => fits(spec.y)(level.value))
    .sort((a, b) => a.value - b.value);
  const anywhere = span?.[0] ?? spec.series.flatMap((series) => numbers(series.x).find(fits(spec.x)) ?? [])[0];
  const [low, high] = heightsOf(spec, shown);
  // A run that has time which is not scored mostly starts with it, and there a label hides the least.
  const ends = spec.shades.some((shade) => shade.unscored) ? ['Start', 'End'] : ['End', 'Start'];
  const places = [...ends, 'Middle'].map((end) => `inside${end}Top`);
  // A peak must show through a label.
  const backing = { backgroundColor: themed('paper') + 'a6', padding: [1, 3] };
  let place = 0;
  const data = all.map(({ value, name }, i) => {
    // The labels of close levels would cover each other.
    place = i && value - all[i - 1].value <= 0.15 * (high - low) ? (place + 1) % places.length : 0;
    const label = { position: places[place], distance: [4, 2], color: themed('bad'), ...backing, formatter: () => `${name}: ${rounded(value)}` };
    return { yAxis: value, label };
  });
  return {
    type: 'line', silent: true, symbol: 'none', lineStyle: { opacity: 0 },
    data: all.map((level) => [anywhere, level.value]),
    markLine: { symbol: 'none', precision: 12, lineStyle: { color: themed('bad'), width: 1.2 }, data },
  };
}

/** @type {(shade: Shade) => number[][]} */
function spansOf(shade) {
  const edges = numbers(shade.edges);
  return Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);
}

/** @type {(spec: ChartSpec, shade: Shade) => string} */
function shadeColour(spec, shade) {
  return shade.unscored ? 'unscored' : SHADES[spec.shades.filter((each) => !each.unscored).indexOf(shade) % SHADES.length];
}

/**
 * The parts of a shade that are in view. ECharts drops an area that overhangs both ends of the axis.
 * @type {(shade: Shade, span: number[] | null) => number[][]}
 */
function spansWithin(shade, span) {
  const [low, high] = span ?? [-Infinity, Infinity];
  return spansOf(shade).filter(([from, to]) => from < high && to > low).map((ends) => ends.map((x) => clamp(x, low, high)));
}

/**
 * Shaded spans, behind the series.
 * @type {(spec: ChartSpec, span: number[] | null) => object[]}
 */
function shades(spec, span) {
  return spec.shades.filter((shade) => !shade.unscored).map((shade) => {
    const data = spansWithin(shade, span).map((ends) => ends.map((x) => ({ xAxis: x })));
    return { type: 'line', silent: true, markArea: { itemStyle: { color: themed(shadeColour(spec, shade)), opacity: 0.22 }, data } };
  });
}

/**
 * Time that is not scored, as graphics over the series, which fades them.
 * @type {(spec: ChartSpec, span: number[], frame: Frame) => object[]}
 */
function unscored(spec, span, frame) {
  return spec.shades.filter((shade) => shade.unscored).flatMap((shade) => spansWithin(shade, span)).map((ends) => {
    const [from, to] = ends.map((x) => pixelOf(x, span, frame));
    const shape = { x: from, y: frame.top, width: to - from, height: frame.bottom - frame.top };
    return { type: 'rect', silent: true, z: 4, shape, style: { fill: themed('unscored') } };
  });
}

/**
 * Where a time lies, before ECharts has laid out the axis and can be asked.
 * @type {(x: number, span: number[], frame: Frame) => number}
 */
function pixelOf(x, [low, high], { left, right }) {
  return left + ((right - left) * (x - low)) / (high - low);
}
