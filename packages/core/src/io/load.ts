// From a file to a System.
import { unknownResidues } from '../chemistry/unknown-residues.js';
import { TangereError } from '../errors.js';
import { packageFor } from '../plugins/catalogue.js';
import type { Params } from '../plugins/parameters.js';
import type { Registry } from '../plugins/registry.js';
import { Tokens } from '../plugins/tokens.js';
import { buildAssembly } from '../structure/assembly.js';
import { gatherStrayHydrogens } from '../structure/stray-hydrogens.js';
import type { StructureData } from '../structure/structure-data.js';
import { System, type SystemOptions } from '../structure/system.js';
import { inflate, readBytes } from './files.js';
import type { Parser, ReadContext } from './readers.js';
import { findLongLine, lineNumberAt, normaliseText } from './text.js';

export interface LoadOptions extends SystemOptions {
  /** A parser's name. By default the extension and the content tell. */
  readonly format?: string;
  /** The id of a biological unit, such as `'1'`, to build in place of the deposited atoms. */
  readonly assembly?: string | number;
}

/** A file name's extension in lower case, with the dot: `.pdb` for `1ABC.PDB1.gz`. */
export function extensionOf(name: string): string {
  const whole = name.toLowerCase();
  const bare = whole.endsWith('.gz') ? whole.slice(0, -3) : whole;
  const extension = bare.slice(Math.max(0, bare.lastIndexOf('.')));
  return /^\.pdb\d+$/.test(extension) ? '.pdb' : /^\.[a-z0-9]+$/.test(extension) ? extension : '';
}

export function readContext(registry: Registry, component: string, source: string): ReadContext {
  return {
    source,
    limits: registry.limits,
    memory: registry.memory,
    params: (registry.params()[component] ?? {}) as Params,
    warn: (key, message) => registry.notify({ key, message, source }),
  };
}

/** The parser for an input and the bytes to give it. The content outranks the extension. */
export function chooseParser(
  registry: Registry,
  bytes: Uint8Array,
  source: string,
  format?: string,
): [Parser, Uint8Array] {
  let text: Uint8Array | undefined;
  const contentFor = (parser: Parser): Uint8Array => (parser.binary ? bytes : (text ??= normaliseText(bytes)));
  const fits = (parser: Parser): boolean => parser.sniff(contentFor(parser));
  const parsers = registry.all(Tokens.Parser);
  const extension = extensionOf(source);
  const named = parsers.filter(({ extensions }) => extensions.includes(extension));
  const supplier = named.length === 0 ? packageFor('parser', extension.slice(1)) : undefined;
  const parser =
    format === undefined
      ? (named.findLast(fits) ?? (supplier ? undefined : parsers.findLast(fits)) ?? named.at(-1))
      : registry.get(Tokens.Parser, format);
  if (parser) return [parser, contentFor(parser)];
  const reason = supplier
    ? `no parser for ${extension} files is loaded; install ${supplier} and add it to the plugins`
    : `not a structure in a known format (${parsers.map(({ name }) => name).join(', ')})`;
  throw new TangereError(supplier ? 'plugin' : 'input', reason, { source });
}

function isBlank(byte: number): boolean {
  return byte <= 32 && byte !== 0;
}

function refuseLongLine(text: Uint8Array, { source, limits: { lineLength } }: ReadContext): void {
  const start = findLongLine(text, lineLength);
  if (start < 0) return;
  const reason = `the line is longer than ${lineLength} bytes; raise limits.lineLength to read it`;
  throw new TangereError('input', reason, { source, line: lineNumberAt(text, start) });
}

/** The system for models that are already columns, built into an assembly if one is asked for. */
export function systemFromModels(
  registry: Registry,
  models: readonly StructureData[],
  options: LoadOptions = {},
): System {
  const { source = '<memory>', assembly } = options;
  const built =
    assembly === undefined ? models : buildAssembly(models, String(assembly), { source, limits: registry.limits });
  const system = new System(registry, built, { source, inputType: options.inputType, periodic: options.periodic });
  for (const notice of unknownResidues(system)) registry.notify(notice);
  return system;
}

/** The system for a file's content, which must be inflated already. */
export function systemFromBytes(registry: Registry, bytes: Uint8Array, options: LoadOptions = {}): System {
  const { source = '<memory>' } = options;
  if (bytes.every(isBlank)) throw new TangereError('input', 'the file is empty', { source });
  const [parser, prepared] = chooseParser(registry, bytes, source, options.format);
  const context = readContext(registry, parser.name, source);
  if (!parser.binary) refuseLongLine(prepared, context);
  const models = Array.from(parser.parse(prepared, context), gatherStrayHydrogens);
  if (models.length === 0 || models[0].atoms.count === 0) {
    throw new TangereError('input', `no atoms found, reading it as ${parser.name}`, { source });
  }
  return systemFromModels(registry, models, options);
}

export async function parseSystem(
  registry: Registry,
  content: Uint8Array | ArrayBuffer | string,
  options: LoadOptions = {},
): Promise<System> {
  const stored =
    typeof content === 'string'
      ? new TextEncoder().encode(content)
      : ArrayBuffer.isView(content)
        ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
        : new Uint8Array(content);
  return systemFromBytes(registry, await inflate(stored, registry.limits, options.source ?? '<memory>'), options);
}

export async function loadSystem(registry: Registry, path: string, options: LoadOptions = {}): Promise<System> {
  // A URL object can be read too, and its name must be text.
  const { source = String(path) } = options;
  return parseSystem(registry, await readBytes(path, registry.limits, source), { ...options, source });
}
