// Compiles a package's AssemblyScript kernel. The compiler is slow to load, so its output is kept by the source's hash.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PAGES_PER_MEGABYTE = 16;
// `--debug` only keeps the functions' names, for profiles.
const OPTIONS = [
  '-O3',
  '--debug',
  '--converge',
  '--runtime',
  'stub',
  '--noAssert',
  '--enable',
  'simd',
  '--use',
  'abort=',
];

/**
 * Returns the module in base64, or undefined if the package has no `assembly/kernel.ts`. Its memory starts with
 * `megabytes`, whose pages cost nothing until they are used. Growing it later detaches a buffer, after which V8 checks
 * every access to a typed array for that.
 */
export async function compileKernel(folder, megabytes = 0) {
  const options = [...OPTIONS, '--initialMemory', String(PAGES_PER_MEGABYTE * megabytes)];
  const assembly = join(folder, 'assembly');
  if (!existsSync(join(assembly, 'kernel.ts'))) return undefined;
  const manifest = createRequire(import.meta.url).resolve('assemblyscript/package.json');
  const sources = new Map(readdirSync(assembly).map((name) => [name, readFileSync(join(assembly, name), 'utf8')]));
  const hash = createHash('sha256')
    .update([...sources, manifest, ...options].join())
    .digest('hex');
  const kept = join(folder, 'node_modules/.cache', `${hash}.wasm`);
  if (!existsSync(kept)) {
    const { default: asc } = await import(pathToFileURL(join(dirname(manifest), 'dist/asc.js')).href);
    const { error, stderr } = await asc.main(['kernel.ts', '--outFile', 'kernel.wasm', ...options], {
      readFile: (name) => sources.get(name) ?? null,
      writeFile(_name, contents) {
        mkdirSync(dirname(kept), { recursive: true });
        writeFileSync(kept, contents);
      },
    });
    if (error) throw new Error(`${assembly}: ${stderr.toString() || error.message}`);
  }
  return readFileSync(kept, 'base64');
}
