// Reads atom_site rows into columns, sixteen bytes at a time, in AssemblyScript.
//
// It takes only plain rows: one line, short values, ordinary decimals. At any other it stops, and src/atom-site.ts,
// which knows all of CIF and makes every error message, reads that row.
import { HAS_CHANGED, HAS_MARKS, MISFIT, MOST_COLUMNS, STARTS } from './lines';
import { arePlainValues, compareWithPattern, splitLine, takePattern, watchColumn } from './lines';
import { integerAt, numberAt, positionAt } from './numbers';
import { IRREGULAR, LF, WINDOW, giveUp, lengthAt } from './text';
import { hasRoomForWords, wordAt } from './words';

export { skipItemLines, skipTagLines, skipValueLines } from './skip';
export { WINDOW } from './text';
export { WORDS, forgetWords, wordCount } from './words';

const MOST_ROWS = 1024;
/** After a row that doesn't fit the pattern, this many are split before another is taken. */
const ROWS_BETWEEN_PATTERNS = 32;

// The positions in COLUMNS, as FIELDS in src/atom-site-rows.ts lists them. From MODEL on they seldom change.
const X = 0;
const B_FACTOR = 3;
const ATOM_NAME = 4;
const AUTH_ATOM_NAME = 5;
const SYMBOL = 6;
const MODEL = 7;
const AUTH_NUMBER = 9;
const OCCUPANCY = 11;
const FIELD_COUNT = 19;
const RUN_BYTES = 64;

/** Each field's column, or the number of columns where the file lacks it. */
export const COLUMNS = memory.data(4 * FIELD_COUNT, 4);
export const POSITIONS = memory.data(12 * MOST_ROWS + 4, 16);
export const B_FACTORS = memory.data(4 * MOST_ROWS, 4);
/** Words' ids. */
export const NAMES = memory.data(4 * MOST_ROWS, 4);
export const SYMBOLS = memory.data(MOST_ROWS * 4, 4);
/** For each run of rows that agree in the fields from MODEL on: a 32-bit value for each of those, then its first row. */
export const RUNS = memory.data(RUN_BYTES * (MOST_ROWS + 1), 16);

/** For each field: where it starts in the line that was split, and a mask that is 0 if the file lacks it. */
const PLACES = memory.data(8 * FIELD_COUNT, 8);
/** For each field: eight bytes from where its last value started, and a mask of those that count. */
const LAST_VALUES = memory.data(16 * FIELD_COUNT, 8);
const UNKNOWN = memory.data<u8>([63, 32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);

/** Where in the window the last call stopped. */
export let position = 0;
export let runCount = 0;

function placeFields(columnCount: i32): void {
  for (let field = 0; field < FIELD_COUNT; field++) {
    const column = load<i32>(COLUMNS + 4 * field);
    store<u32>(PLACES + 8 * field, column < columnCount ? load<u32>(STARTS + 4 * column) : u32(UNKNOWN));
    store<i32>(PLACES + 8 * field, -i32(column < columnCount), 4);
  }
}

/** `shift` is how far the row lies after the line that was split. */
function startOf(field: i32, shift: usize): usize {
  return load<u32>(PLACES + 8 * field) + (shift & load<u32>(PLACES + 8 * field, 4));
}

/** Starts a run at this row, if it differs from the one before in a field from MODEL on. */
function readRun(row: i32, shift: usize): void {
  // Offset so that a field's number gives its place.
  const run = RUNS + RUN_BYTES * runCount - 4 * MODEL;
  let hasChanged = false;
  for (let field = MODEL; field < FIELD_COUNT; field++) {
    const start = inline.always(startOf(field, shift));
    const last = LAST_VALUES + 16 * field;
    // A value is unchanged if it starts with the same bytes as the last, up to and with the blank after that one.
    if (row > 0 && ((load<u64>(start) ^ load<u64>(last)) & load<u64>(last, 8)) === 0) {
      store<i32>(run + 4 * field, load<i32>(run + 4 * field - RUN_BYTES));
      continue;
    }
    hasChanged = true;
    const length = inline.always(lengthAt(start));
    store<u64>(last, load<u64>(start));
    store<u64>(last, u64.MAX_VALUE >> u64(56 - 8 * length), 8);
    if (length > 7) giveUp();
    if (field > OCCUPANCY) store<i32>(run + 4 * field, wordAt(start));
    else if (field === OCCUPANCY) store<f32>(run + 4 * field, f32(numberAt(start, 1)));
    else if (field === AUTH_NUMBER) store<i32>(run + 4 * field, integerAt(start, i32.MIN_VALUE));
    else store<i32>(run + 4 * field, integerAt(start, i32(field === MODEL)));
  }
  // A call's rows are all of one model.
  if (load<i32>(run + 4 * MODEL) !== load<i32>(RUNS)) giveUp();
  store<i32>(run + 4 * FIELD_COUNT, row);
  runCount += i32(hasChanged && !load<i32>(IRREGULAR));
}

/** False if the row isn't plain. */
function readRow(row: i32, shift: usize, mayStartRun: bool): bool {
  const values = inline.always(
    positionAt(
      inline.always(startOf(X, shift)),
      inline.always(startOf(X + 1, shift)),
      inline.always(startOf(X + 2, shift)),
      inline.always(startOf(B_FACTOR, shift)),
    ),
  );
  v128.store(POSITIONS + 12 * row, values);
  v128.store32_lane(B_FACTORS + 4 * row, values, 3);
  const name = inline.always(wordAt(inline.always(startOf(ATOM_NAME, shift))));
  store<i32>(NAMES + 4 * row, name !== 0 ? name : wordAt(startOf(AUTH_ATOM_NAME, shift)));
  store<i32>(SYMBOLS + 4 * row, inline.always(wordAt(inline.always(startOf(SYMBOL, shift)))));
  if (mayStartRun) readRun(row, shift);
  return !load<i32>(IRREGULAR);
}

/** Reads the rows that have their values where the line at `first` has them. Returns the new count of rows. */
function readAlignedRows(first: usize, length: usize, end: usize, columnCount: i32, firstRow: i32): i32 {
  if (!takePattern(first, length, columnCount)) return firstRow;
  for (let field = MODEL; field < FIELD_COUNT; field++) {
    const column = load<i32>(COLUMNS + 4 * field);
    if (column < columnCount) watchColumn(first, column);
  }
  let row = firstRow;
  for (let at = first + length + 1; at + length < end && row < MOST_ROWS; at += length + 1) {
    if (load<u8>(at + length) !== LF || !inline.always(hasRoomForWords())) break;
    const fit = inline.always(compareWithPattern(at, length));
    if (fit & MISFIT || (fit & HAS_MARKS && !arePlainValues(columnCount, at - first))) break;
    if (!inline.always(readRow(row, at - first, (fit & HAS_CHANGED) !== 0))) break;
    row++;
  }
  return row;
}

/** Fills the columns from the window's whole lines, and returns how many. The caller leaves an LF at `length`. */
export function scanRows(from: i32, length: i32, columnCount: i32): i32 {
  const end = WINDOW + length;
  let at = WINDOW + from;
  let count = 0;
  let nextPattern = 1;
  runCount = 0;
  store<i32>(IRREGULAR, i32(columnCount >= MOST_COLUMNS));
  while (!load<i32>(IRREGULAR) && count < MOST_ROWS && hasRoomForWords()) {
    while (at < end && load<u8>(at) <= 32) at++;
    const stop = splitLine(at, columnCount);
    if (stop === 0 || stop >= end) break;
    placeFields(columnCount);
    if (!readRow(count, 0, true)) break;
    const before = count++;
    if (count >= nextPattern) {
      count = readAlignedRows(at, stop - at, end, columnCount, count);
      nextPattern = count + ROWS_BETWEEN_PATTERNS;
    }
    at += (count - before) * (stop + 1 - at);
  }
  store<i32>(RUNS + RUN_BYTES * runCount + 4 * (FIELD_COUNT - MODEL), count);
  position = i32(at - WINDOW);
  return count;
}
