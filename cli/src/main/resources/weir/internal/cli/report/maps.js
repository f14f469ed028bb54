// Heat maps, maps of regions and parallel coordinates.

// Light to dark in one direction, so that it also reads in grey.
const RAMP = ['#f7fcd9', '#c7e9b4', '#7fcdbb', '#41b6c4', '#1d91c0', '#225ea8', '#0c2c84'];

const ON_RAMP = { light: '#1d2733', dark: '#ffffff' };

/** @type {(figure: HTMLElement, spec: any) => void} */
function drawHeatMap(figure, spec) {
  const values = numbers(spec.values);
  const [columns, rows] = [spec.x.categories, spec.y.categories];
  const regions = spec.classes.length > 0;
  const [low, high] = extent([values]);
  const place = (i) => [i % columns.length, Math.floor(i / columns.length)];
  const data = [...values].flatMap((value, i) => {
    const label = { color: value - low > 0.7 * (high - low) ? ON_RAMP.dark : ON_RAMP.light };
    return Number.isFinite(value) ? [{ value: [...place(i), value], label }] : [];
  });
  const brief = (value) => (Math.abs(value) >= 1e5 ? tickLabel(Number(value.toPrecision(3))) : rounded(value, 3));
  const labelWidth = data.reduce((most, { value }) => Math.max(most, 4 + 6.4 * brief(value[2]).length), 0);
  const text = (value) => (!Number.isFinite(value) ? 'none' : regions ? spec.classes[value] : rounded(value));
  const gridHeight = clamp(Math.max(14 + 30 * rows.length, Math.min(200, 7 * spec.y.label.length)), 94, 324);
  const [y, yLines] = wrapped(spec.y, gridHeight + 10);
  const axis = (which, gap) => ({ ...axisStyle(which.label, gap), type: 'category', data: which.categories, splitLine: { show: false } });
  if (regions) {
    const entries = spec.classes.map((name, index) => make('span', '', swatch(colour(index), 'BARS'), name));
    figure.querySelector('figcaption').append(make('span', 'legend', ...entries));
  }

  const plot = addPlot(figure, (width) => {
    const room = labelRoom(rows, 0.3 * width) + 12;
    const left = room + yLines + 20;
    const [x, xLines] = wrapped(spec.x, width - left - 40);
    const cell = [(width - left - 70) / columns.length, gridHeight / rows.length];
    const scale = regions
      ? { type: 'piecewise', show: false, pieces: spec.classes.map((name, value) => ({ value, color: themed(colour(value)) })) }
      : {
        min: low, max: high > low ? high : low + 1, inRange: { color: RAMP }, text: [rounded(high), rounded(low)],
        right: 0, top: 'middle', itemWidth: 12, itemHeight: gridHeight - 54, hoverLink: false, textStyle: { color: themed('muted') },
      };
    const yAxis = axis(y, room);
    Object.assign(yAxis.axisLabel, { width: room - 12, overflow: 'truncate' });
    const option = {
      grid: { left, right: regions ? 16 : 70, top: 10, height: gridHeight },
      xAxis: axis(x, 28),
      yAxis,
      visualMap: data.length ? { ...scale, seriesIndex: 0 } : { show: false },
      series: [{
        type: 'heatmap', data, progressive: 0, silent: true,
        itemStyle: { borderColor: themed('paper'), borderWidth: Math.min(...cell) > 10 ? 1 : 0 },
        label: { show: !regions && cell[0] >= labelWidth && cell[1] >= 15, fontSize: 10, formatter: ({ value }) => brief(value[2]) },
      }, ...(spec.marked < 0 ? [] : [outline(place(spec.marked))])],
    };
    return { height: gridHeight + xLines + 56, option };
  });
  allowReading(plot, {
    count: () => values.length,
    first: () => Math.max(0, spec.marked),
    up: columns.length,
    under(x, y) {
      if (!plot.chart.containPixel('grid', [x, y])) return -1;
      const [column, row] = plot.chart.convertFromPixel('grid', [x, y]);
      return clamp(row, 0, rows.length - 1) * columns.length + clamp(column, 0, columns.length - 1);
    },
    read(i) {
      const [column, row] = place(i);
      const [x, y] = plot.chart.convertToPixel('grid', [column, row]);
      const lines = [[spec.x.label, columns[column]], [spec.y.label, rows[row]], [regions ? 'region' : 'value', text(values[i])]];
      return { x, y, content: tip(spec.title, lines.map((line) => [null, ...line])) };
    },
  });
  plot.redraw();
}

/** A frame round one cell. */
function outline(cell) {
  const renderItem = (item, api) => {
    const [[x, y], [width, height]] = [api.coord(cell), api.size([1, 1])];
    const shape = { x: x - width / 2, y: y - height / 2, width, height };
    return { type: 'rect', shape, style: { fill: 'none', stroke: themed('series-5'), lineWidth: 3 } };
  };
  return { type: 'custom', renderItem, data: [cell], silent: true, z: 3 };
}

/** @type {(figure: HTMLElement, spec: any) => void} */
function drawParallel(figure, spec) {
  const values = numbers(spec.values);
  const count = spec.axes.length;
  const data = Array.from({ length: values.length / count }, (_, row) => [...values.subarray(row * count, (row + 1) * count)]);
  const [low, high] = extent([data.map((row) => row[0])]);
  // A dozen paths fit side by side only without the start that they share, and broken at their dots.
  const start = spec.axes[0].match(/[^.]+\./g)?.reduce((shared, part) =>
    (spec.axes.every((name) => name.startsWith(shared + part)) ? shared + part : shared), '') ?? '';

  const plot = addPlot(figure, (width) => {
    // On a phone the axes lie one above another.
    const stacked = width < NARROW;
    const room = stacked ? 100 : clamp((width - 160) / Math.max(1, count - 1) - 8, 28, 150);
    const lines = new RegExp(`.{1,${Math.floor(room / 7)}}(?:$|[._]|, )|.+?(?:[._]|, |$)`, 'g');
    const option = {
      parallel: stacked ? { layout: 'vertical', left: 20, right: 130, top: 28, bottom: 28 } : { left: 80, right: 80, top: 64, bottom: 16 },
      parallelAxis: spec.axes.map((name, dim) => ({
        dim, name: name.slice(start.length).match(lines)?.join('\n'), scale: true, realtime: data.length < 2000,
        splitNumber: stacked ? 2 : 5,
        nameTextStyle: { color: themed('ink'), lineHeight: 14 },
        axisLine: { lineStyle: { color: themed('edge') } },
        axisLabel: { color: themed('ink'), ...halo(), hideOverlap: true, formatter: (value) => tickLabel(value) },
      })),
      visualMap: {
        show: false, dimension: 0, min: low, max: high > low ? high : low + 1,
        inRange: { color: [1, 2, 0].map((index) => themed(colour(index))) },
      },
      series: [{
        type: 'parallel', data, progressive: 0, inactiveOpacity: 0.02, emphasis: { lineStyle: { width: 3, opacity: 1 } },
        lineStyle: { width: 1.2, opacity: Math.max(0.06, Math.min(0.8, 8 / Math.sqrt(data.length))) },
      }],
    };
    return { height: stacked ? 56 + 64 * (count - 1) : 360, option };
  });
  figure.append(make('p', 'note', 'Each line is one option, coloured by the first axis. Drag along an axis to pick out a range.'));

  let place = [0, 0];
  allowReading(plot, {
    count: () => data.length,
    under(x, y) {
      place = [x, y];
      const line = plot.chart.getZr().handler.findHover(x, y).target;
      return (line && echarts.helper.getECData(line).dataIndex) ?? -1;
    },
    read(dataIndex) {
      plot.chart.dispatchAction({ type: 'downplay' });
      plot.chart.dispatchAction({ type: 'highlight', seriesIndex: 0, dataIndex });
      const rows = spec.axes.map((name, dim) => [null, name, rounded(data[dataIndex][dim])]);
      return { x: place[0], y: place[1], content: tip(report.labels[spec.labels][dataIndex], rows) };
    },
  });
  for (const type of ['blur', 'pointerleave']) plot.element.addEventListener(type, () => plot.chart.dispatchAction({ type: 'downplay' }));
  plot.redraw();
}
