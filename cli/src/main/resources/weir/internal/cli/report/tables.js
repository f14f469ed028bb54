// Long tables: a search box, sorting by any column, and more rows on request.

function enliven(holder) {
  const body = holder.querySelector('tbody');
  const rows = [...body.rows];
  const step = rows.filter((row) => !row.hidden).length;
  if (step === rows.length) return;

  let shown = step;
  const search = make('input');
  search.type = 'search';
  search.placeholder = search.ariaLabel = 'Search';
  const count = make('span', 'note');
  const more = button('Show more', () => show(shown * 4));
  holder.querySelector('.scroll').before(make('div', 'tools', search));
  holder.querySelector('.scroll').after(make('div', 'tools', count, more));
  const texts = new Map(rows.map((row) => [row, [...row.cells].map((cell) => cell.textContent)]));

  function show(limit) {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    const found = rows.filter((row) => {
      const text = texts.get(row).join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
    body.replaceChildren();
    for (const row of found.slice(0, shown)) {
      row.hidden = false;
      body.append(row);
    }
    count.textContent = `${body.rows.length} of ${found.length} rows`;
    more.hidden = found.length <= shown;
  }

  const headings = [...holder.querySelectorAll('th')];
  headings.forEach((heading, column) => {
    heading.replaceChildren(button(make('span', '', ...heading.childNodes), () => {
      const sign = heading.ariaSort === 'ascending' ? -1 : 1;
      headings.forEach((other) => (other.ariaSort = null));
      heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
      rows.sort((a, b) => compareCells(texts.get(a)[column], texts.get(b)[column], sign));
      show(shown);
    }));
  });
  search.addEventListener('input', () => show(step));
  show(step);
}

const NATURAL = new Intl.Collator('en', { numeric: true });

/** Blanks come last in either direction. */
function compareCells(a, b, sign) {
  if (a === '' || b === '') return (a === '') - (b === '');
  return sign * (Number.isNaN(a - b) ? NATURAL.compare(a, b) : a - b);
}
