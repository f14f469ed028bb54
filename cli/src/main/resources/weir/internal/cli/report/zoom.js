// Dragging across a chart zooms its x axis; the wheel is left to scroll the page. Charts of run time zoom together.

const linkedViews = [];

function allowZoom(view) {
  const plot = view.chart.getDom();
  const selection = make('div', 'selection');
  const offset = (event) => Math.max(0, Math.min(plot.clientWidth, event.clientX - plot.getBoundingClientRect().left));
  let from = null;
  if (view.spec.x.linked) linkedViews.push(view);
  view.reset = button('Reset zoom', () => zoom(view, null));
  view.reset.className = 'reset';
  view.reset.hidden = true;
  view.figure.append(view.reset);
  plot.classList.add('zoomable');

  plot.addEventListener('pointerdown', (event) => (from = event.button === 0 ? offset(event) : null));
  addEventListener('pointermove', (event) => {
    if (from === null) return;
    selection.style.left = Math.min(from, offset(event)) + 'px';
    selection.style.width = Math.abs(offset(event) - from) + 'px';
    plot.append(selection);
  });
  for (const type of ['pointerup', 'pointercancel']) {
    addEventListener(type, (event) => {
      if (from === null) return;
      const pixels = [from, offset(event)].sort((a, b) => a - b);
      from = null;
      selection.remove();
      if (type === 'pointerup' && pixels[1] - pixels[0] > 8) {
        zoom(view, pixels.map((pixel) => view.chart.convertFromPixel({ xAxisIndex: 0 }, pixel)));
      }
    });
  }
  plot.addEventListener('dblclick', () => zoom(view, null));
}

function zoom(view, span) {
  for (const each of view.spec.x.linked ? linkedViews : [view]) {
    each.span = span;
    each.reset.hidden = !span;
    each.redraw();
  }
}
