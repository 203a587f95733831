// Reads a database's entries. Each costs one read, whose bytes become the structure's columns.
import { closeSync, openSync, readSync } from 'node:fs';
import type { StoreReader } from '@tangere/pipeline';
import { openCatalogue, refuse } from './catalogue.js';
import { HEAD_KEY, filesOf, type Entry, type Head } from './layout.js';
import { unpack } from './record.js';

/** Node reads at most 2 GB at a time. */
const LARGEST_READ = 1 << 30;

export async function openReader(path: string): Promise<StoreReader> {
  const catalogue = await openCatalogue(path, 'read');
  let records: number;
  try {
    records = openSync(filesOf(path).records, 'r');
  } catch (error) {
    await catalogue.close();
    refuse(path, `the database is damaged: records.bin can't be opened (${(error as NodeJS.ErrnoException).code})`);
  }
  const entryAt = (position: number): Entry =>
    catalogue.get(position) ?? refuse(path, `the database has no entry ${position}`);
  return {
    *names() {
      const { entries }: Head = catalogue.get(HEAD_KEY);
      for (let position = 0; position < entries; position++) yield entryAt(position)[0];
    },
    read(position, memory) {
      const [name, offset, length] = entryAt(position);
      const record = memory?.uint8(length) ?? new Uint8Array(length);
      for (let filled = 0; filled < length;) {
        const count = readSync(records, record, filled, Math.min(length - filled, LARGEST_READ), offset + filled);
        if (count === 0) refuse(name, `its entry in ${path} is cut short; add the file again`);
        filled += count;
      }
      return unpack(record) ?? refuse(name, `its entry in ${path} is damaged; add the file again`);
    },
    async close() {
      closeSync(records);
      await catalogue.close();
    },
  };
}
