import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { REPOSITORY } from '../repository.ts';
import { packageName, replaceSpecifiers } from '../specifiers.ts';
import { tsc } from '../tsc.ts';
import { ENTRY_POINTS } from './entry-points.ts';
import { widenOptionalProps } from './optional-props.ts';

const toDeclaration = (path: string): string => path.replace(/(\.d)?\.[jt]sx?$/, '.d.ts');
const toImport = (path: string): string => path.replace(/\.d\.ts$/, '.js').replace(/^(?!\.)/, './');
const fromRoot = (path: string): string => relative(REPOSITORY, path).replaceAll(sep, '/');

/** Where a declaration, given by its path from the root, goes in dist/. npm packs no `node_modules`. */
const shippedPath = (path: string): string =>
  path.replace(/^packages\/([^/]+)\/src/, 'types/$1').replace(/^node_modules/, 'types/vendor');

function emit(scratch: string): string {
  const outDir = join(scratch, 'declarations');
  const config = {
    extends: join(REPOSITORY, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      rootDir: REPOSITORY,
      outDir,
    },
    include: [join(REPOSITORY, 'packages/*/src')],
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  const errors = tsc(scratch);
  if (errors) throw new Error(`Could not write type declarations:\n${errors}`);
  return outDir;
}

function resolveLibrary(specifier: string, importer: string): string {
  const folder = posix.join('node_modules', packageName(specifier));
  const { types } = JSON.parse(readFileSync(join(REPOSITORY, folder, 'package.json'), 'utf8'));
  if (types && specifier === packageName(specifier)) return posix.join(folder, types);
  const sibling = toDeclaration(fileURLToPath(import.meta.resolve(specifier)));
  if (existsSync(sibling)) return fromRoot(sibling);
  throw new Error(`${importer} exposes "${specifier}", which has no types of its own that we could ship.`);
}

function resolve(specifier: string, importer: string): string {
  if (specifier.startsWith('.')) return toDeclaration(posix.join(posix.dirname(importer), specifier));
  if (specifier === 'inkpaw') return toDeclaration(ENTRY_POINTS.index);
  if (!specifier.startsWith('@inkpaw/')) return resolveLibrary(specifier, importer);
  return toDeclaration(fromRoot(fileURLToPath(import.meta.resolve(specifier))));
}

/**
 * Writes the declarations that the entry points reach, ours and our libraries', joined by relative
 * imports. Returns the files that went in.
 */
export function writeDeclarations(outdir: string, scratch: string): string[] {
  const emitted = emit(scratch);
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(outdir, path)), { recursive: true });
    writeFileSync(join(outdir, path), text);
  };

  const reached = new Set<string>();
  for (const [name, source] of Object.entries(ENTRY_POINTS)) {
    reached.add(toDeclaration(source));
    const target = toImport(shippedPath(toDeclaration(source)));
    write(`${name}.d.ts`, `/// <reference types="node" />\nexport * from '${target}';\n`);
  }
  for (const file of reached) {
    const source = file.startsWith('packages/')
      ? widenOptionalProps(readFileSync(join(emitted, file), 'utf8'))
      : readFileSync(join(REPOSITORY, file), 'utf8');
    const linked = replaceSpecifiers(source, (specifier) => {
      if (isBuiltin(specifier) || packageName(specifier) === 'react') return specifier;
      const target = resolve(specifier, file);
      reached.add(target);
      return toImport(posix.relative(posix.dirname(shippedPath(file)), shippedPath(target)));
    });
    write(shippedPath(file), linked);
  }
  return [...reached].map((file) => join(REPOSITORY, file));
}
