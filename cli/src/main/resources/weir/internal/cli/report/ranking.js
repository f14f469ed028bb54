// Options ranked by a weighted sum, ranked again as the reader moves the weights.

function drawRanking(figure, spec) {
  const FIRST = 12;
  const count = spec.objectives.length;
  const values = numbers(spec.values);
  const given = shares([...numbers(spec.weights)]);
  const rankAsGiven = [];
  ranked(given).forEach(({ option }, place) => (rankAsGiven[option] = place));
  let weights = [...given];
  let shown = FIRST;

  const controls = spec.objectives.map((name, index) => {
    const slider = Object.assign(make('input'), { type: 'range', min: 0, max: 1, step: 'any' });
    slider.addEventListener('input', () => {
      weights[index] = slider.valueAsNumber;
      show();
    });
    slider.ariaLabel = 'Weight of ' + name;
    const share = make('output');
    return { slider, share, label: make('label', '', make('span', '', swatch(colour(index), 'BARS'), name), share, slider) };
  });
  const headings = [['', 'rank'], ['', 'moved'], ['t', 'option'], ['', 'score'], ['t', 'made up of']];
  const body = make('tbody');
  const total = make('span', 'note');
  const more = button('Show more', () => {
    shown *= 4;
    show();
  });
  figure.append(
    make('div', 'weights', ...controls.map((control) => control.label)),
    make('table', '', make('thead', '', make('tr', '', ...headings.map(([kind, text]) => make('th', kind, text)))), body),
    make('div', 'tools', total, more, button('Reset weights', reset)));
  reset();
  onPrinting(show);

  function reset() {
    weights = [...given];
    controls.forEach(({ slider }, index) => (slider.value = given[index]));
    show();
  }

  /** With every slider at zero, all objectives count alike. */
  function shares(raw) {
    const sum = raw.reduce((a, b) => a + b, 0);
    return raw.map((weight) => (sum > 0 ? weight / sum : 1 / count));
  }

  /** Ties keep the study's order, and options with no score come last. */
  function ranked(share) {
    const order = (score) => (Number.isFinite(score) ? score : -Number.MAX_VALUE);
    return spec.labels
      .map((label, option) => ({ option, score: share.reduce((sum, weight, i) => sum + weight * values[option * count + i], 0) }))
      .sort((a, b) => order(b.score) - order(a.score));
  }

  function show() {
    const share = shares(weights);
    controls.forEach((control, index) => (control.share.value = (100 * share[index]).toFixed(0) + ' %'));
    const order = ranked(share);
    body.replaceChildren();
    order.slice(0, isPrinting() ? order.length : shown).forEach(({ option, score }, place) => {
      const parts = share.map((weight, index) => {
        const part = make('i');
        part.style.background = `var(--${colour(index)})`;
        part.style.width = Math.max(0, (100 * weight * values[option * count + index]) / order[0].score) + '%';
        part.title = `${spec.objectives[index]}: ${rounded(values[option * count + index])}`;
        return part;
      });
      const moved = rankAsGiven[option] - place;
      body.append(make('tr', '',
        make('td', '', place + 1),
        make('td', 'note', moved ? (moved > 0 ? '▲ ' : '▼ ') + Math.abs(moved) : ''),
        make('td', 't', spec.labels[option]),
        make('td', '', Number.isFinite(score) ? score.toFixed(4) : ''),
        make('td', 'parts', make('div', '', ...parts))));
    });
    total.textContent = `${body.rows.length} of ${order.length} options`;
    more.hidden = order.length <= shown;
  }
}
