// Dragging across a chart zooms its x axis; the wheel is left to scroll the page. Charts of run time zoom together.

/** @type {View[]} */
const linkedViews = [];

/** A shorter drag, px, is a click. */
const MIN_DRAG = 8;

/** @param {View} view */
function allowZoom(view) {
  const plot = view.plot.element;
  const selection = make('div', 'selection');
  /** @param {PointerEvent} event */
  const offset = (event) => clamp(event.clientX - plot.getBoundingClientRect().left, view.frame.left, view.frame.right);
  let from = null;
  if (view.spec.x.linked) linkedViews.push(view);
  view.reset = button('Reset zoom', () => {
    zoom(view, null);
    plot.focus({ preventScroll: true });
  });
  view.reset.className = 'reset';
  view.reset.disabled = true;
  plot.parentElement.querySelector('figcaption').append(view.reset);
  plot.classList.add('zoomable');

  plot.addEventListener('pointerdown', (event) => (from = event.button === 0 ? offset(event) : null));
  addEventListener('pointermove', (event) => {
    if (from === null) return;
    selection.style.left = Math.min(from, offset(event)) + 'px';
    selection.style.width = Math.abs(offset(event) - from) + 'px';
    if (!selection.isConnected) plot.append(selection);
  });
  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    addEventListener(type, (event) => {
      if (from === null) return;
      const pixels = [from, offset(event)].sort((a, b) => a - b);
      from = null;
      selection.remove();
      if (type === 'pointerup' && pixels[1] - pixels[0] > MIN_DRAG) zoom(view, pixels.map((pixel) => xAt(view, pixel)));
    });
  }
  plot.addEventListener('dblclick', () => zoom(view, null));
}

/** @type {(view: View, pixel: number) => number} */
const xAt = (view, pixel) => view.plot.chart.convertFromPixel({ xAxisIndex: 0 }, pixel);

/** @type {(view: View, x: number) => boolean} */
const isInView = ({ span }, x) => !span || (x >= span[0] && x <= span[1]);

/**
 * @param {View} view
 * @param {number[] | null} span null for the whole
 */
function zoom(view, span) {
  // Any closer, and the axis would have no label, or the same one throughout.
  const least = view.spec.x.scale === 'DATE' ? 2 * MINUTE : 1e-4 * Math.abs(span?.[0] ?? 0);
  if (span && !(span[1] - span[0] > least)) return;
  for (const each of view.spec.x.linked ? linkedViews : [view]) {
    each.span = span;
    each.reset.disabled = !span;
    each.plot.redraw();
  }
}

/**
 * Zooms to a span with x as near its middle as the data allow.
 * @param {View} view
 * @param {number} x
 * @param {number} factor the new width over the present one
 */
function zoomAround(view, x, factor) {
  const [to, back] = view.spec.x.scale === 'LOG' ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = view.whole.map(to);
  const [left, right] = (view.span ?? view.whole).map(to);
  const width = factor * (right - left);
  const start = clamp(to(x) - width / 2, low, high - width);
  // Rounding must not leave x itself outside.
  zoom(view, width < 0.999 * (high - low) ? [Math.min(x, back(start)), Math.max(x, back(start + width))] : null);
}

/** @type {(view: View, x: number) => void} */
function panTo(view, x) {
  if (!isInView(view, x)) zoomAround(view, x, 1);
}

/**
 * Returns whether the key was one for zooming.
 * @type {(view: View, key: string, x: number) => boolean}
 */
function zoomByKey(view, key, x) {
  const factor = { '+': 0.5, '=': 0.5, '-': 2, 0: Infinity }[key];
  if (!factor || !view.reset) return false;
  zoomAround(view, x, factor);
  return true;
}
