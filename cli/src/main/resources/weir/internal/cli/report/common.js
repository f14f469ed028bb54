'use strict';
// What every figure shares. Users' text reaches the page only as text nodes or on a canvas, never as markup.

const SERIES_COLOURS = 10;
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

/**
 * A colour of theme.css as it now stands, for a canvas, which cannot follow a variable.
 * @param {string} name
 */
function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue('--' + name).trim();
}

/**
 * The name of a series' colour in theme.css.
 * @param {number} index
 */
function colour(index) {
  return 'series-' + (index % SERIES_COLOURS);
}

/** @param {string} name of a colour in theme.css */
function swatch(name, shape = '') {
  const element = make('i', 'swatch ' + shape);
  element.style.color = `var(--${name})`;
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

/**
 * The position of the least distance; -1 if none is finite.
 * @template T
 * @param {ArrayLike<T>} items
 * @param {(item: T) => number} distance
 */
function nearest(items, distance) {
  let [best, least] = [-1, Infinity];
  for (let i = 0; i < items.length; i++) {
    const each = distance(items[i]);
    if (each < least) [best, least] = [i, each];
  }
  return best;
}

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
