// Compiles a package to dist/lib, one module for each entry, so that loading a package reads few files.
import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { readManifest } from '../bootstrap/layout.js';
import { compileKernel } from './webassembly.js';

export async function buildLibrary(folder) {
  const { entries = ['src/index.ts'], kernelMegabytes } = readManifest(folder);
  const outdir = join(folder, 'dist/lib');
  rmSync(outdir, { recursive: true, force: true });
  const kernel = await compileKernel(folder, kernelMegabytes);
  // A package with assets of its own, such as a page's script, supplies further esbuild options from build.js.
  const hook = join(folder, 'build.js');
  const extra = existsSync(hook) ? await (await import(pathToFileURL(hook).href)).default({ folder, outdir }) : {};
  await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
    outdir,
    bundle: true,
    splitting: true,
    packages: 'external',
    external: ['#platform'],
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    logLevel: 'warning',
    define: kernel ? { KERNEL_BASE64: JSON.stringify(kernel) } : {},
    ...extra,
  });
}
