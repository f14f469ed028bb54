// Dates on an axis. Points are placed by their instant, so that a line never runs backwards when the clocks change,
// and labelled by the plant's clock, so that they read the same in every reader's zone.

/**
 * @typedef {Array<{from: number, offset: number}>} Clock Its offset from UTC from each instant on, both in ms.
 * @typedef {{at: number, label: string}} Tick
 */

const MINUTE = 60e3;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30.44 * DAY;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TICK_STEPS = [
  ...[1, 2, 5, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 4, 7, 14].map((n) => n * DAY),
  ...[1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200].map((n) => n * MONTH),
];

/** @type {(axis: {linked: boolean}) => Clock} */
const clockOf = (axis) => (axis.linked ? report.clock : [{ from: -Infinity, offset: 0 }]);

/**
 * Hours and minutes, and seconds if there are any.
 * @param {number} millis since any midnight
 */
function timeOfDay(millis) {
  return new Date(millis).toISOString().slice(11, 19).replace(/:00$/, '');
}

/**
 * Such as "2024-10-27 02:30". A time that the clock shows twice also gets its offset.
 * @param {Clock} clock
 * @param {number} instant
 */
function dateText(clock, instant) {
  const offsetAt = (/** @type {number} */ at) => (clock.findLast(({ from }) => from <= at) ?? clock[0]).offset;
  const offset = offsetAt(instant);
  const local = instant + offset;
  const twice = clock.some((other) => other.offset !== offset && offsetAt(local - other.offset) === other.offset);
  const zone = twice ? ` UTC${offset < 0 ? '-' : '+'}${timeOfDay(Math.abs(offset))}` : '';
  return `${new Date(local).toISOString().slice(0, 10)} ${timeOfDay(local)}${zone}`;
}

/**
 * Such as "day 7, 13:45", for a run with no dates.
 * @param {number} days
 */
function dayText(days) {
  const millis = Math.round((days * DAY) / 1e3) * 1e3;
  return `day ${Math.floor(millis / DAY)}, ${timeOfDay(millis)}`;
}

/**
 * Round times of the clock. Under the first, and wherever it changes, stands the date or the year.
 * @param {Clock} clock
 * @param {number[]} span
 * @param {number} most how many there is room for
 * @returns {Tick[]}
 */
function dateTicks(clock, [low, high], most) {
  const step = TICK_STEPS.find((each) => (high - low) / each <= most) ?? TICK_STEPS.at(-1);
  let before = '';
  return clock.flatMap(({ from, offset }, i) => {
    const [start, end] = [i ? Math.max(low, from) : low, Math.min(high, (clock[i + 1]?.from ?? Infinity) - 1)];
    return roundTimes(start + offset, end + offset, step).map((local) => {
      const date = new Date(local);
      const [month, year] = [MONTHS[date.getUTCMonth()], String(date.getUTCFullYear())];
      const day = `${date.getUTCDate()} ${month}`;
      const [fine, coarse] = step < DAY ? [timeOfDay(local), `${day} ${year}`] : step < MONTH ? [day, year] : step < 12 * MONTH ? [month, year] : [year, ''];
      const label = coarse === before ? fine : `${fine}\n${coarse}`;
      before = coarse;
      return { at: local - offset, label };
    });
  });
}

/** @type {(start: number, end: number, step: number) => number[]} */
function roundTimes(start, end, step) {
  const times = [];
  if (step < MONTH) {
    for (let time = Math.ceil(start / step) * step; time <= end; time += step) times.push(time);
    return times;
  }
  const months = Math.round(step / MONTH);
  const year = new Date(start).getUTCFullYear();
  for (let month = -((12 * year) % months); Date.UTC(year, month) <= end; month += months) times.push(Date.UTC(year, month));
  return times.filter((time) => time >= start);
}

/**
 * The grid lines and labels of an axis of dates, as ECharts graphics. Its own time axis knows only UTC and the reader's zone.
 * @param {Clock} clock
 * @param {number[]} span
 * @param {Frame} frame
 */
function dateAxis(clock, span, frame) {
  const { left, right, top, bottom } = frame;
  const [stroke, fill] = [themed('rule'), themed('muted')];
  return dateTicks(clock, span, Math.max(3, (right - left) / 72)).flatMap(({ at, label }) => {
    const x = Math.round(pixelOf(at, span, frame)) + 0.5;
    // A date is wider than the margin on the right.
    const align = label.length > 12 && right - x < 16 ? 'right' : 'center';
    const style = { text: label, fill, font: `12px ${FONT}`, align, lineHeight: 15 };
    return [
      { type: 'line', silent: true, shape: { x1: x, x2: x, y1: top, y2: bottom + 4 }, style: { stroke } },
      { type: 'text', silent: true, x: align === 'right' ? x + 16 : x, y: bottom + 7, style },
    ];
  });
}
