// Turns a record of real calls into TypeScript that compiles only if `Core` describes them, and compiles it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { pathsIn } from './record';

const FOLDER = 'build/boundary';

const PRELUDE = `
import type { Core } from '../../web/engine/core';
import type { PackedNetwork } from '../../web/engine/pack';
type Paths<T, Leaf> = T extends Leaf | ArrayBufferView ? never
  : T extends readonly (infer Item)[] ? Paths<Item, Leaf>
  : T extends object ? { [K in keyof T & string]-?: K | \`\${K}.\${Paths<T[K], Leaf>}\` }[keyof T & string]
  : never;
type ByPosition<P, Leaf> = Paths<{ [K in keyof P & \`\${number}\`]: P[K] }, Leaf>;
type Sent<Name extends keyof Core, Leaf = never> = ByPosition<Parameters<Core[Name]>, Leaf>;
type Returned<Name extends keyof Core> = Paths<ReturnType<Core[Name]>, never>;
declare function none<Left extends never>(): void;`;

/** One item of each shape says as much as the whole list, unless it is short enough to be a tuple. */
function literal(value): string {
  if (ArrayBuffer.isView(value)) return `new ${value.constructor.name}()`;
  if (Array.isArray(value)) {
    const items = value.map(literal);
    return `[${value.length > 3 ? [...new Set(items)] : items}]`;
  }
  if (typeof value === 'object' && value !== null)
    return `{${Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${literal(field)}`)}}`;
  if (typeof value === 'number') return value === 0 ? '0' : '1';
  return JSON.stringify(value) ?? 'undefined';
}

const union = (texts): string => [...texts].map((text) => `'${text}'`).join(' | ') || 'never';

/** Each is one line of code, with what it means if that line does not compile. */
function claimsOf(records): [code: string, fault: string][] {
  const bound = union(Object.keys(records));
  const ofEach = Object.entries(records).flatMap(([name, { reads, results }]) => {
    const [read, returned] = [union(reads), union(pathsIn(results))];
    return [
      [`Exclude<${read}, Sent<'${name}'>>`, 'reads what its type does not send'],
      [`Exclude<Sent<'${name}', PackedNetwork>, ${read}>`, 'is sent what it reads in no sample'],
      [`Exclude<${returned}, Returned<'${name}'>>`, 'returns what its type lacks'],
      [`Exclude<Returned<'${name}'>, ${returned}>`, 'is typed to return what no sample shows'],
    ]
      .map(([left, fault]) => [`none<${left}>();`, `${name} ${fault}`])
      .concat(
        [...new Set(results.map(literal))].map((result) => [
          `(${result}) satisfies ReturnType<Core['${name}']>;`,
          `${name} returns a value of another type`,
        ]),
      );
  });
  return [
    [`none<Exclude<keyof Core, ${bound}>>();`, 'Core types a function that the module lacks'],
    [`none<Exclude<${bound}, keyof Core>>();`, 'The module has a function that Core lacks'],
    ...ofEach,
  ];
}

/** For each named record, a line for each way in which it disagrees with `Core`. */
export function disagreements(named): Record<string, string[]> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const include = ['*.ts', '../../web/engine/embedded.d.ts'];
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ extends: '../../tsconfig.json', include }));
  const claims = new Map(Object.entries(named).map(([name, records]) => [name, claimsOf(records)]));
  for (const [name, lines] of claims)
    writeFileSync(`${FOLDER}/${name}.ts`, `${lines.map(([code]) => code).join('\n')}${PRELUDE}`);

  const tsc = spawnSync('node_modules/.bin/tsc', ['--project', FOLDER, '--pretty', 'false'], {
    encoding: 'utf8',
  });
  if (tsc.error) throw tsc.error;
  const found = Object.fromEntries(Object.keys(named).map((name) => [name, []]));
  for (const error of tsc.stdout.split(/\n(?=\S)/).filter(Boolean)) {
    const [, name, line, message] =
      /^build\/boundary\/(\w+)\.ts\((\d+),\d+\): error \w+: (.*)/s.exec(error) ?? [];
    const claim = claims.get(name)?.[line - 1];
    if (!claim) throw new Error(error);
    found[name].push(`${claim[1]}: ${message.trim()}`);
  }
  return found;
}
