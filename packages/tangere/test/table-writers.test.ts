// TSV, CSV, JSON and NDJSON hold the same table, whatever is in the names.
import { expect, test, vi } from 'vitest';
import { ByteBuffer, Tokens, computeContacts, loadSystem } from 'tangere';
import { parseTable } from '../../../tools/conformance/score.js';
import { residue, systemOf } from './structures.js';

async function write(format, frames, columns = []) {
  const { registry } = frames[0].contacts.scene.system;
  const writer = registry.get(Tokens.Writer, format);
  const settings = { provider: 'molstar', types: [], columns, params: registry.params() };
  const [encode, assembler] = [writer.createEncoder(settings), await writer.createAssembler(settings)];
  const chunks = assembler.start();
  for (const frame of frames) {
    const out = new ByteBuffer(16);
    encode(frame, out);
    if (out.length > 0) chunks.push(...assembler.push(out.take()));
  }
  chunks.push(...(await assembler.finish({ frames: frames.length, counts: {} })));
  return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))).toString();
}

const framesOf = (system, source) =>
  Array.from(system.frames(), (each, frame) => ({ source, frame, contacts: computeContacts(each) }));
const salt = (name, chain) =>
  systemOf([...residue(name, -12, { MG: [0, 0, 0] }, { chain }), ...residue('HOH', 100000, { O: [2.0006, 0, 0] })]);

test.each(['1lcd.cif.gz', '4cup.cif'])('every format has the rows of %s', async (file) => {
  const frames = framesOf(await loadSystem(`fixtures/${file}`), 'dé/x.cif');
  const rows = frames.flatMap(({ source, frame, contacts }) =>
    Array.from(contacts, (contact) => ({
      source,
      frame,
      ...contact.toDict(),
      distance: Number(contact.distance.toFixed(3)),
    })),
  );
  expect(JSON.parse(await write('json', frames))).toEqual(rows);
  expect(
    (await write('ndjson', frames))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(rows);
  const asText = rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [name, name === 'distance' ? value.toFixed(3) : String(value)]),
    ),
  );
  expect(parseTable(await write('tsv', frames))).toEqual(asText);
});

test('CSV quotes what needs it, and keeps a formula from running', async () => {
  const lines = (await write('csv', framesOf(salt('=1+1', '"'), 'a,b.cif'))).split('\n');
  expect(lines[1]).toBe(`"a,b.cif",0,MetalCoordination,,"""",'=1+1,-12,,MG,,A,HOH,100000,,O,,2.001,0,1`);
});

test('a tab or a line end in a name stays in its cell', async () => {
  const frames = framesOf(salt('M\tG', '\\'), 'a\nb');
  expect(parseTable(await write('tsv', frames))).toMatchObject([
    { source: 'a\\nb', resname_a: 'M\\tG', distance: '2.001' },
  ]);
  expect(JSON.parse(await write('json', frames))).toMatchObject([{ source: 'a\nb', resname_a: 'M\tG', chain_a: '\\' }]);
});

test('extra columns follow, and no contacts is still a valid file', async () => {
  const columns = [
    { name: 'pose', type: 'string', value: () => 'x'.repeat(500) },
    { name: 'score', type: 'number', value: () => undefined },
  ];
  expect(JSON.parse(await write('json', framesOf(salt('MG', 'A'), 'x'), columns))).toMatchObject([
    { pose: 'x'.repeat(500), score: null },
  ]);
  expect(JSON.parse(await write('json', framesOf(systemOf(residue('HOH', 1, { O: [0, 0, 0] })), 'x')))).toEqual([]);
});

test.each(['tsv', 'ndjson'])('%s is the same without WebAssembly, and over thousands of frames', async (format) => {
  const [crambin] = framesOf(await loadSystem('fixtures/1ejg.pdb'), `${'long/'.repeat(300)}é.pdb`);
  const [ion] = framesOf(salt('MG', 'A'), 'salt');
  const frames = [crambin, ...Array.from({ length: 5000 }, (_, frame) => ({ ...ion, frame })), crambin];
  const columns = [{ name: 'row', type: 'number', value: (_, row) => row }];
  const fast = await write(format, frames, columns);
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await write(format, frames, columns).finally(() => vi.unstubAllGlobals());
  expect(fast).toBe(plain);
  const rows =
    format === 'tsv'
      ? parseTable(fast)
      : fast
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line));
  const ofIon = rows.filter(({ source }) => source === 'salt');
  expect(ofIon.map(({ frame, resid_a, resid_b, distance }) => `${frame} ${resid_a} ${resid_b} ${distance}`)).toEqual(
    frames.slice(1, -1).map(({ frame }) => `${frame} -12 100000 2.001`),
  );
  expect(rows.slice(-crambin.contacts.size)).toEqual(rows.slice(0, crambin.contacts.size));
});
