'use strict';
// What every figure shares. Users' text reaches the page only as text nodes or on a canvas, never as markup.

// Okabe and Ito's colours, which colour-blind readers can tell apart, and four more.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#5d5d5d', '#882255', '#999933', '#332288'];
const INK = '#1d2733';
const MUTED = '#5b6775';
const RULE = '#e3e8ee';
const FONT = getComputedStyle(document.body).fontFamily;

const report = JSON.parse(document.getElementById('figures').textContent);

/** The numbers stored at a position of the report's arrays: a letter for their width, then base64. */
function numbers(position) {
  const stored = report.arrays[position];
  if (typeof stored !== 'string') return stored;
  const text = atob(stored.slice(1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return (report.arrays[position] = new (stored[0] === 'd' ? Float64Array : Float32Array)(bytes.buffer));
}

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function button(text, action) {
  const element = make('button', '', text);
  element.addEventListener('click', action);
  return element;
}

function colour(index) {
  return COLOURS[index % COLOURS.length];
}

function swatch(fill, shape = '') {
  const element = make('i', 'swatch ' + shape);
  element.style.color = fill;
  return element;
}

/** As tables show numbers: a few significant digits, and all that stand before the point. */
function rounded(value, digits = 4) {
  if (!Number.isFinite(value)) return '';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return Number(value.toPrecision(digits)).toExponential();
  return String(size >= 10 ** (digits - 1) ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** The least and greatest finite value in some arrays. */
function extent(arrays, accept = Number.isFinite) {
  let low = Infinity;
  let high = -Infinity;
  for (const values of arrays) {
    for (const value of values) {
      if (!accept(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** A tooltip's content, from a heading and rows of [colour, name, value]. */
function tip(heading, rows) {
  const lines = rows.map(([fill, name, value]) =>
    make('div', '', fill ? swatch(fill, 'POINTS') : '', make('span', '', name), make('b', '', value)));
  return make('div', 'tip', make('div', 'note', heading), ...lines);
}

/** Adds a plot to a figure, and returns its ECharts instance. */
function plotIn(figure, height) {
  const plot = make('div', 'plot');
  plot.style.height = height + 'px';
  figure.append(plot);
  // Twice the pixels keep the lines sharp on paper.
  const chart = echarts.init(plot, null, { devicePixelRatio: Math.max(2, devicePixelRatio), locale: 'EN' });
  new ResizeObserver(() => plot.clientWidth !== chart.getWidth() && chart.resize()).observe(plot);
  return chart;
}

const BASE = { animation: false, useUTC: true, textStyle: { fontFamily: FONT, color: MUTED } };
const TOOLTIP = { confine: true, transitionDuration: 0, padding: 8 };

function axisStyle(label, gap) {
  return {
    name: label,
    nameLocation: 'middle',
    nameGap: gap,
    axisLine: { onZero: false, lineStyle: { color: '#9aa5b1' } },
    axisLabel: { color: MUTED, hideOverlap: true },
    splitLine: { lineStyle: { color: RULE } },
  };
}

/** The room that a column of category names needs, px. */
function labelRoom(categories) {
  return Math.min(190, 8 + 7 * categories.reduce((longest, name) => Math.max(longest, name.length), 1));
}
