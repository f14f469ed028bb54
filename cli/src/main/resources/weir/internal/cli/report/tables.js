// Tables: sorting by any column, a cue where one is wider than the screen, and for a long one a search box and more
// rows on request.

const FIRST_ROWS = 30;
/** @type {Array<[RegExp, number]>} Units of time, each with its days. */
const DURATIONS = [[/^s(ec|$)/, 1 / 86400], [/^min/, 1 / 1440], [/^h(r|our|$)/, 1 / 24], [/^w(k|eek)/, 7], [/^y(r|ear|$)/, 365]];
const NATURAL = new Intl.Collator('en', { numeric: true });

/** @param {HTMLElement} holder */
function enliven(holder) {
  const body = holder.querySelector('tbody');
  const given = [...body.rows];
  const texts = new Map(given.map((row) => [row, [...row.cells].map((cell) => cell.textContent)]));
  const search = Object.assign(make('input'), { type: 'search', placeholder: 'Search', ariaLabel: 'Search the table' });
  const count = Object.assign(make('span', 'note count'), { ariaLive: 'polite' });
  const filter = make('span', 'note filter');
  const more = button('Show more', () => show(shown * 4));
  let rows = given;
  let shown = FIRST_ROWS;

  /** Rows beyond the limit are left off the screen, but not off paper. */
  function show(/** @type {number} */ limit) {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    let found = 0;
    for (const row of rows) {
      const text = texts.get(row).join(' ').toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
      row.classList.toggle('later', !row.hidden && found++ >= shown);
    }
    count.textContent = `${Math.min(found, shown)} of ${found} rows`;
    filter.textContent = found < rows.length ? `The search for “${search.value}” leaves out ${rows.length - found} of ${rows.length} rows.` : '';
    more.hidden = found <= shown;
  }

  if (given.length > 1) {
    allowSorting(holder, given, (row, column) => texts.get(row)[column], (sorted) => {
      rows = sorted;
      body.replaceChildren();
      for (const row of rows) body.append(row);
      show(shown);
    });
  }
  if (given.length > FIRST_ROWS) {
    holder.querySelector('.scroll').before(make('div', 'tools', search));
    holder.querySelector('.scroll').after(make('div', 'tools', count, more, filter));
    search.addEventListener('input', () => show(FIRST_ROWS));
    show(FIRST_ROWS);
  }
  cueScrolling(holder);
}

/**
 * A heading sorts up, then down, then restores the order given. Numbers, durations and dates go by the ranks in its
 * `data-ranks`; text follows them, and blanks come last in either direction.
 * @param {HTMLElement} holder
 * @param {HTMLTableRowElement[]} given
 * @param {(row: HTMLTableRowElement, column: number) => string} textOf
 * @param {(sorted: HTMLTableRowElement[]) => void} use
 */
function allowSorting(holder, given, textOf, use) {
  const headings = [...holder.querySelectorAll('th')];
  headings.forEach((heading, column) => {
    const name = heading.querySelector('span');
    if (!name.textContent) return;
    const sort = button('', () => {
      const next = { ascending: 'descending', descending: null }[heading.ariaSort];
      headings.forEach((other) => (other.ariaSort = null));
      heading.ariaSort = next === undefined ? 'ascending' : next;
      const sign = heading.ariaSort === 'ascending' ? 1 : -1;
      const ranks = heading.dataset.ranks?.split(',') ?? [];
      const keys = given.map((row, i) => {
        const text = textOf(row, column);
        const value = ranks[i] ? Number(ranks[i]) : leadingQuantity(text);
        return { row, text, value, kind: text === '' ? 3 : ranks[i] ? 0 : Number.isNaN(value) ? 2 : 1 };
      });
      if (heading.ariaSort) keys.sort((a, b) => a.kind - b.kind || sign * (a.value - b.value || NATURAL.compare(a.text, b.text)));
      use(keys.map((key) => key.row));
    });
    name.replaceWith(sort);
    sort.append(name);
  });
}

/**
 * The number that a text starts with, or NaN. A setting stands as it was written, so a duration may be in any unit.
 * @param {string} text
 */
function leadingQuantity(text) {
  const unit = text.match(/^[\d.e+-]+ ?([a-z]+)$/)?.[1] ?? '';
  return parseFloat(text) * (DURATIONS.find(([name]) => name.test(unit))?.[1] ?? 1);
}

/**
 * Names the columns that are out of sight to the right, and lets the keyboard scroll to them.
 * @param {HTMLElement} holder
 */
function cueScrolling(holder) {
  const scroll = /** @type {HTMLElement} */ (holder.querySelector('.scroll'));
  const headings = [...holder.querySelectorAll('th')];
  const cue = button('', () => scroll.scrollBy({ left: beyond().length ? 0.5 * scroll.clientWidth : -scroll.scrollWidth }));
  cue.className = 'cue';
  cue.hidden = true;
  scroll.before(cue);
  const beyond = () => headings.filter((each) => each.getBoundingClientRect().right > scroll.getBoundingClientRect().right + 2);

  function update() {
    const wide = scroll.scrollWidth > scroll.clientWidth + 1;
    const count = wide ? beyond().length : 0;
    cue.hidden = !wide;
    cue.textContent = count ? `${count} more column${count > 1 ? 's' : ''} →` : '← first columns';
    holder.classList.toggle('wide', wide);
    holder.classList.toggle('cut', count > 0);
  }
  scroll.addEventListener('scroll', update);
  const observer = new ResizeObserver(() => requestAnimationFrame(update));
  observer.observe(scroll);
  observer.observe(scroll.firstElementChild);
}
