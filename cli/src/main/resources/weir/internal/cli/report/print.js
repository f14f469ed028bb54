// Printing: light colours, charts drawn for the paper's width, every part opened, and wide tables printed in parts.

/** What A4 and Letter both leave between the margins of report.css, px. */
const PAPER_WIDTH = 690;

/** @type {Array<() => void>} */
const printListeners = [];

/** @type {Array<() => void>} */
let undoPrinting = [];

const isPrinting = () => document.documentElement.classList.contains('printing');

/**
 * A chart is drawn wider than its place on paper and scaled down, so that its labels match the smaller text there.
 * @param {HTMLElement} figure
 */
const widthOnPaper = (figure) => (figure.matches('.half') ? 440 : 900);

/** @param {() => void} listener is called before printing and after it */
const onPrinting = (listener) => printListeners.push(listener);

/** @param {boolean} printing */
function setPrinting(printing) {
  if (printing === isPrinting()) return;
  document.documentElement.classList.toggle('printing', printing);
  undoPrinting.forEach((undo) => undo());
  undoPrinting = [];
  if (printing) {
    for (const part of document.querySelectorAll('details')) {
      if (!part.open) undoPrinting.push(() => (part.open = false));
      part.open = true;
    }
    document.querySelectorAll('.scroll').forEach(splitForPaper);
  }
  printListeners.forEach((listener) => listener());
}

/**
 * Sets a table that is too wide for the paper as several. Each repeats the first column, and numbers its rows.
 * @param {HTMLElement} scroll
 */
function splitForPaper(scroll) {
  const table = scroll.querySelector('table');
  table.style.width = 'min-content';
  const widths = [...table.rows[0].cells].map((cell) => cell.offsetWidth);
  table.style.width = '';
  if (widths.reduce((a, b) => a + b, 0) <= PAPER_WIDTH) return;

  const NUMBER_WIDTH = 44;
  const parts = [];
  let room = 0;
  for (let column = 1; column < widths.length; column++) {
    if (widths[column] > room) {
      parts.push([0]);
      room = PAPER_WIDTH - NUMBER_WIDTH - widths[0];
    }
    parts.at(-1).push(column);
    room -= widths[column];
  }
  if (parts.length < 2) return;
  const rows = [...table.tBodies[0].rows].filter((row) => !row.hidden);
  const copies = make('div', 'split', ...parts.flatMap((columns, part) => {
    const copy = (/** @type {HTMLTableRowElement} */ row, /** @type {HTMLElement} */ number) =>
      make('tr', row.className, number, ...columns.map((column) => row.cells[column].cloneNode(true)));
    const body = make('tbody');
    rows.forEach((row, i) => body.append(copy(row, make('td', 'note', i + 1))));
    const heading = make('thead', '', copy(table.rows[0], make('th', '', 'row')));
    return [make('p', 'note', `Columns, part ${part + 1} of ${parts.length}`), make('table', '', heading, body)];
  }));
  scroll.after(copies);
  scroll.hidden = true;
  undoPrinting.push(() => {
    copies.remove();
    scroll.hidden = false;
  });
}
