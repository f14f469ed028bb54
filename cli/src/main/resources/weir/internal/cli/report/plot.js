// The frame of every drawn figure: its size, its redrawing, and the reading of its values by pointer, touch or key.

/**
 * @typedef {object} Reading The values at one place of a plot.
 * @property {number} x px
 * @property {number} [y] px; without it, the reading is of the plot's whole height
 * @property {HTMLElement} content
 *
 * @typedef {object} Plot
 * @property {HTMLElement} element
 * @property {any} chart its ECharts instance
 * @property {() => void} redraw
 * @property {(reading: Reading | null) => void} show
 */

/** @type {Plot[]} */
const plots = [];

/** Below it, px, a plot gives less room to its labels. */
const NARROW = 420;

/**
 * Adds a plot to a figure. Nothing is drawn until its first `redraw`.
 * @param {HTMLElement} figure
 * @param {(width: number) => {height: number, option: object}} layOut
 * @returns {Plot}
 */
function addPlot(figure, layOut) {
  const element = make('div', 'plot');
  Object.assign(element, { tabIndex: 0, role: 'application', ariaRoleDescription: 'chart', ariaLabel: figure.ariaLabel });
  element.setAttribute('aria-describedby', 'chart-help');
  figure.append(element);
  // Twice the pixels keep the lines sharp on paper.
  const chart = echarts.init(element, null, { devicePixelRatio: Math.max(2, devicePixelRatio), locale: 'EN', height: 220 });
  const marker = make('div', 'marker');
  const readout = Object.assign(make('div', 'readout'), { ariaLive: 'polite' });
  element.append(marker, readout);

  function redraw() {
    const width = isPrinting() ? widthOnPaper(figure) : element.clientWidth;
    const { height, option } = layOut(width);
    if (width !== chart.getWidth() || height !== chart.getHeight()) chart.resize({ width, height });
    chart.setOption({ animation: false, textStyle: { fontFamily: FONT, color: themed('muted') }, ...option }, true);
    show(null);
  }

  /** @param {Reading | null} reading */
  function show(reading) {
    marker.hidden = !reading;
    readout.replaceChildren(...(reading ? [reading.content] : []));
    if (!reading) return;
    const { x, y } = reading;
    marker.classList.toggle('point', y !== undefined);
    Object.assign(marker.style, { left: x + 'px', top: y === undefined ? '' : y + 'px' });
    readout.style.left = '0'; // so that it is measured with the whole width to fill
    const { offsetWidth: width, offsetHeight: height } = readout;
    const left = x + 14 + width <= element.clientWidth ? x + 14 : x - 14 - width;
    readout.style.left = Math.max(0, left) + 'px';
    readout.style.top = clamp((y ?? 0) + 14, 0, element.clientHeight - height) + 'px';
  }

  new ResizeObserver(() => !isPrinting() && element.clientWidth !== chart.getWidth() && redraw()).observe(element);
  const plot = { element, chart, redraw, show };
  plots.push(plot);
  return plot;
}

/**
 * Lets the reader go through a plot's values, which are numbered from 0.
 * @param {Plot} plot
 * @param {object} values
 * @param {() => number} values.count
 * @param {(x: number, y: number) => number} values.under the value at a pixel; -1 for none
 * @param {(index: number) => Reading} values.read
 * @param {() => number} [values.first] where the keys start from
 * @param {number} [values.up] how far the up arrow moves; one back, unless they form a grid
 * @param {(key: string, index: number) => boolean} [values.otherKey] acts on a key of the figure's own, if it is one
 */
function allowReading(plot, { count, under, read, first = () => 0, up = -1, otherKey = () => false }) {
  const { element } = plot;
  let current = -1;
  /** @param {number} index */
  function go(index) {
    current = index < count() ? index : -1;
    plot.show(current < 0 ? null : read(current));
  }
  /** @param {PointerEvent} event */
  function point(event) {
    const box = element.getBoundingClientRect();
    go(under(event.clientX - box.left, event.clientY - box.top));
  }
  element.addEventListener('pointermove', point);
  element.addEventListener('pointerup', point);
  // A finger leaves as soon as it is lifted, before its reading could be seen.
  element.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && go(-1));
  element.addEventListener('focus', () => element.matches(':focus-visible') && go(first()));
  element.addEventListener('blur', () => go(-1));
  element.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const stride = event.shiftKey ? Math.ceil(count() / 50) : 1;
    const move = { ArrowRight: stride, ArrowLeft: -stride, ArrowUp: up, ArrowDown: -up, Home: -Infinity, End: Infinity }[event.key];
    const from = current < 0 ? first() : current;
    if (move) go(clamp(from + move, 0, count() - 1));
    else if (event.key === 'Escape') go(-1);
    else if (otherKey(event.key, from)) go(from);
    else return;
    event.preventDefault();
  });
}

/**
 * The content of a reading.
 * @param {string} heading
 * @param {Array<Array<string | null>>} rows each a colour's name or null, a name and a value
 */
function tip(heading, rows) {
  const lines = rows.map(([fill, name, value]) =>
    make('div', '', fill ? swatch(fill, 'POINTS') : '', make('span', '', name), make('b', '', value)));
  return make('div', 'tip', make('div', 'note', heading), ...lines);
}

/** @type {(label: string, gap: number) => any} */
function axisStyle(label, gap) {
  return {
    name: label,
    nameLocation: 'middle',
    nameGap: gap,
    axisLine: { onZero: false, lineStyle: { color: themed('edge') } },
    axisLabel: { color: themed('muted'), hideOverlap: true },
    nameTextStyle: { color: themed('muted'), lineHeight: LINE_HEIGHT },
    splitLine: { lineStyle: { color: themed('rule') } },
  };
}

const LINE_HEIGHT = 14;

/**
 * An axis whose label is broken into lines that fit its length, and the extra room that they take, px.
 * @type {(axis: Axis, length: number) => [Axis, number]}
 */
function wrapped(axis, length) {
  const lines = axis.label.match(new RegExp(`\\S.{0,${Math.max(8, Math.floor(length / 6.8))}}(?= |$)|\\S+`, 'g')) ?? [''];
  return [{ ...axis, label: lines.join('\n') }, LINE_HEIGHT * (lines.length - 1)];
}

/** Keeps a label readable over lines. */
function halo() {
  return { textBorderColor: themed('paper'), textBorderWidth: 3 };
}

/**
 * The room that a column of category names needs, px.
 * @param {string[]} categories
 */
function labelRoom(categories, most = 190) {
  return Math.min(most, 8 + 7 * categories.reduce((longest, name) => Math.max(longest, name.length), 1));
}

/** @param {number} value */
function tickLabel(value) {
  const size = Math.abs(value);
  if (size < 1e5 || size >= 1e10) return rounded(value, 6);
  return size < 1e6 ? rounded(value / 1e3, 6) + 'k' : rounded(value / 1e6, 6) + 'M';
}
