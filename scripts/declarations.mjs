// The API's types: the declarations that web/api/index.ts leads to, with the file endings that Node wants.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, runPackaged, stop } from './shell.mjs';

const emitted = join(root, 'build/types');
const shipped = join(root, 'dist/types');

/** @param {string} name a module under web/, without its ending */
function ship(name) {
  const target = join(shipped, `${name}.d.ts`);
  if (existsSync(target)) return;
  /** @type {string[]} */
  const imported = [];
  const text = readFileSync(join(emitted, `${name}.d.ts`), 'utf8').replace(
    /(?<=(?:from |import[ (])['"])[^'"]+/g,
    (specifier) => {
      if (!specifier.startsWith('.')) stop(`The API's types must not need ${specifier}, as ${name} does.`);
      const isFile = existsSync(join(emitted, dirname(name), `${specifier}.d.ts`));
      const path = isFile ? specifier : `${specifier}/index`;
      imported.push(join(dirname(name), path));
      return `${path}.js`;
    },
  );
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
  imported.forEach(ship);
}

export function writeDeclarations() {
  runPackaged('tsc', ['--project', 'web/api']);
  rmSync(shipped, { recursive: true, force: true });
  ship('api/index');
}
