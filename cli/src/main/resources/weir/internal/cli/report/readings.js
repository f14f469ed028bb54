// The values of a chart under the pointer or the keyboard's cursor.

/** The pointer reads a lone point from no further than this, px. */
const REACH = 30;
const MAX_READ_SERIES = 16;

/** @type {(axis: Axis, value: number) => string} */
function shownAs(axis, value) {
  if (axis.scale === 'CATEGORY') return axis.categories[value] ?? '';
  if (axis.scale === 'DATE') return dateText(clockOf(axis), value);
  return axis.scale === 'RUN_TIME' ? dayText(value) : rounded(value, 5);
}

/** @param {View} view */
function allowChartReading(view) {
  const { spec } = view;
  const byPoint = spec.y.scale === 'CATEGORY' || (!isTimeChart(spec) && view.series.some((series) => series.style === 'POINTS'));
  let stops = null;
  let switchedOn = '';
  /** @returns {Array<{x: number, series?: Series, i?: number}>} */
  function all() {
    const now = view.series.map((series) => series.on).join();
    if (now !== switchedOn || !stops) [switchedOn, stops] = [now, (byPoint ? pointsOf : placesOf)(view)];
    return stops;
  }
  const pixel = (stop) => view.plot.chart.convertToPixel('grid', [stop.x, stop.series.y[stop.i]]);

  function under(x, y) {
    if (!view.plot.chart.containPixel('grid', [x, y])) return -1;
    if (!byPoint) {
      const at = view.plot.chart.convertFromPixel({ xAxisIndex: 0 }, x);
      return nearest(all(), (stop) => (isInView(view, stop.x) ? Math.abs(stop.x - at) : Infinity));
    }
    return nearest(all(), (stop) => {
      const [across, down] = pixel(stop);
      const distance = Math.hypot(stop.series.style === 'BARS' ? 0 : across - x, down - y);
      return distance <= REACH && isInView(view, stop.x) ? distance : Infinity;
    });
  }

  function read(index) {
    const stop = all()[index];
    panTo(view, stop.x);
    if (!byPoint) return { x: view.plot.chart.convertToPixel({ xAxisIndex: 0 }, stop.x), content: tipAcross(view, stop.x) };
    const [x, y] = pixel(stop);
    return { x, y, content: tipOfPoint(spec, stop.series, stop.i) };
  }

  allowReading(view.plot, {
    count: () => all().length,
    first: () => Math.max(0, all().findIndex((stop) => isInView(view, stop.x))),
    otherKey: (key, index) => index < all().length && zoomByKey(view, key, all()[index].x),
    under,
    read,
  });
}

/**
 * Every x at which some series has a point.
 * @param {View} view
 */
function placesOf({ spec, series }) {
  const places = new Set(series.flatMap((each) => (each.on ? [...each.x] : [])));
  return [...places].filter(fits(spec.x)).sort((a, b) => a - b).map((x) => ({ x }));
}

/**
 * Every point that is drawn: down the categories if there are any, or else from left to right.
 * @param {View} view
 */
function pointsOf({ spec, series: all }) {
  const [xFits, yFits] = [fits(spec.x), fits(spec.y)];
  const order = ({ x, series, i }) => (spec.y.scale === 'CATEGORY' ? series.y[i] : x);
  return all
    .flatMap((series) => (series.on ? Array.from(series.x, (x, i) => ({ x, series, i })) : []))
    .filter(({ x, series, i }) => xFits(x) && yFits(series.y[i]))
    .sort((a, b) => order(a) - order(b));
}

/** @type {(spec: ChartSpec, series: Series, i: number) => HTMLElement} */
function tipOfPoint(spec, series, i) {
  const heading = series.labels[i] ? `${series.name}: ${series.labels[i]}` : series.name;
  const rows = [[spec.x.label, shownAs(spec.x, series.x[i])], [spec.y.label, shownAs(spec.y, series.y[i])]];
  return tip(heading, rows.filter(([, value]) => value !== series.name).map((row) => [series.colour, ...row]));
}

/**
 * Each series' value at one x. One that has no value there gives its nearest, and says where that is.
 * @param {View} view
 * @param {number} at
 */
function tipAcross({ spec, series: all }, at) {
  const rows = all.filter((series) => series.on).slice(0, MAX_READ_SERIES).flatMap((series) => {
    const [first, last] = extent([series.x]);
    if (!(at >= first && at <= last)) return [];
    const held = series.style === 'STEPS' && series.points === series.x.length;
    const place = series.x[nearest(series.x, (x) => (held && x > at ? Infinity : Math.abs(x - at)))];
    const elsewhere = place !== at && !held;
    if (elsewhere && spec.x.scale === 'CATEGORY') return [];
    const i = series.x.lastIndexOf(place);
    const value = rounded(series.y[i]) + (series.upper.length ? ' to ' + rounded(series.upper[i]) : '');
    return [[series.colour, series.name + (elsewhere ? ` (at ${shownAs(spec.x, place)})` : ''), Number.isFinite(series.y[i]) ? value : 'none']];
  });
  const name = isTimeChart(spec) || !spec.x.label ? '' : spec.x.label + ': ';
  const within = spec.shades.filter((shade) => spansOf(shade).some(([from, to]) => at >= from && at < to));
  return tip(name + shownAs(spec.x, at) + within.map((shade) => `, ${shade.label}`).join(''), rows);
}
