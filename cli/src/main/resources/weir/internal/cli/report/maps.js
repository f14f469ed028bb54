// Heat maps, maps of regions and parallel coordinates.

// Light to dark in one direction, so that it also reads in grey.
const RAMP = ['#f7fcd9', '#c7e9b4', '#7fcdbb', '#41b6c4', '#1d91c0', '#225ea8', '#0c2c84'];

function drawHeatMap(figure, spec) {
  const values = numbers(spec.values);
  const [columns, rows] = [spec.x.categories, spec.y.categories];
  const regions = spec.classes.length > 0;
  const [low, high] = extent([values]);
  const place = (i) => [i % columns.length, Math.floor(i / columns.length)];
  const data = [...values].flatMap((value, i) => {
    const label = { color: value - low > 0.55 * (high - low) ? '#fff' : INK };
    return Number.isFinite(value) ? [{ value: [...place(i), value], label }] : [];
  });
  const brief = (value) => (Math.abs(value) >= 1e5 ? tickLabel(Number(value.toPrecision(3))) : rounded(value, 3));
  const text = (value) => (regions ? spec.classes[value] : rounded(value));
  const room = labelRoom(rows) + 12;
  const height = Math.max(150, Math.min(380, Math.max(70 + 30 * rows.length, 50 + 7 * spec.y.label.length)));
  const chart = plotIn(figure, height);
  const cell = [(chart.getWidth() - room - 90) / columns.length, (height - 56) / rows.length];
  const axis = (which, gap) => ({ ...axisStyle(which.label, gap), type: 'category', data: which.categories, splitLine: { show: false } });
  const scale = regions
    ? { type: 'piecewise', show: false, pieces: spec.classes.map((name, value) => ({ value, color: colour(value) })) }
    : {
      min: low, max: high > low ? high : low + 1, inRange: { color: RAMP }, text: [rounded(high), rounded(low)],
      right: 0, top: 'middle', itemWidth: 12, itemHeight: height - 110, hoverLink: false, textStyle: { color: MUTED },
    };
  if (regions) {
    const entries = spec.classes.map((name, index) => make('span', '', swatch(colour(index), 'BARS'), name));
    figure.querySelector('figcaption').append(make('span', 'legend', ...entries));
  }
  const formatter = ({ value: [x, y, value] }) =>
    tip(spec.title, [[null, spec.x.label, columns[x]], [null, spec.y.label, rows[y]], [null, regions ? 'region' : 'value', text(value)]]);
  chart.setOption({
    ...BASE,
    grid: { left: room + 20, right: regions ? 16 : 70, top: 10, bottom: 46 },
    xAxis: axis(spec.x, 28),
    yAxis: axis(spec.y, room),
    visualMap: data.length ? { ...scale, seriesIndex: 0 } : { show: false },
    tooltip: { ...TOOLTIP, formatter },
    series: [{
      type: 'heatmap', data, progressive: 0,
      itemStyle: { borderColor: '#fff', borderWidth: Math.min(...cell) > 10 ? 1 : 0 },
      label: { show: !regions && cell[0] >= 36 && cell[1] >= 15, fontSize: 10, formatter: ({ value }) => brief(value[2]) },
    }, ...(spec.marked < 0 ? [] : [outline(place(spec.marked))])],
  });
}

/** A frame round one cell. */
function outline(cell) {
  const renderItem = (item, api) => {
    const [[x, y], [width, height]] = [api.coord(cell), api.size([1, 1])];
    const shape = { x: x - width / 2, y: y - height / 2, width, height };
    return { type: 'rect', shape, style: { fill: 'none', stroke: '#e69f00', lineWidth: 3 } };
  };
  return { type: 'custom', renderItem, data: [cell], silent: true, z: 3 };
}

function drawParallel(figure, spec) {
  const values = numbers(spec.values);
  const count = spec.axes.length;
  const data = Array.from({ length: values.length / count }, (_, row) => [...values.subarray(row * count, (row + 1) * count)]);
  const [low, high] = extent([data.map((row) => row[0])]);
  const chart = plotIn(figure, 360);
  const width = Math.min(150, (chart.getWidth() - 160) / Math.max(1, count - 1) - 8);
  figure.append(make('p', 'note', 'Each line is one option, coloured by the first axis. Drag along an axis to pick out a range.'));
  // A dozen paths fit side by side only without the start that they share, and broken at their dots.
  const start = spec.axes[0].match(/[^.]+\./g)?.reduce((shared, part) =>
    (spec.axes.every((name) => name.startsWith(shared + part)) ? shared + part : shared), '') ?? '';
  const lines = new RegExp(`.{1,${Math.floor(width / 7)}}(?:$|[._]|, )|.+?(?:[._]|, |$)`, 'g');
  const brief = (name) => name.slice(start.length).match(lines).join('\n');
  const formatter = ({ dataIndex }) =>
    tip(report.labels[spec.labels][dataIndex], spec.axes.map((name, dim) => [null, name, rounded(data[dataIndex][dim])]));
  chart.setOption({
    ...BASE,
    parallel: { left: 80, right: 80, top: 64, bottom: 16 },
    parallelAxis: spec.axes.map((name, dim) => ({
      dim, name: brief(name), scale: true, realtime: data.length < 2000,
      nameTextStyle: { color: INK, lineHeight: 14 },
      axisLabel: { color: INK, textBorderColor: '#fff', textBorderWidth: 3, formatter: (value) => tickLabel(value) },
    })),
    visualMap: { show: false, dimension: 0, min: low, max: high > low ? high : low + 1, inRange: { color: RAMP.slice(2) } },
    tooltip: { ...TOOLTIP, formatter },
    series: [{
      type: 'parallel', data, progressive: 0, inactiveOpacity: 0.02, emphasis: { lineStyle: { width: 3, opacity: 1 } },
      lineStyle: { width: 1.2, opacity: Math.max(0.06, Math.min(0.8, 8 / Math.sqrt(data.length))) },
    }],
  });
}
