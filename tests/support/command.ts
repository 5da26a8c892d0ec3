import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Runs the built command. */
export function layercut(args, input = undefined) {
  return spawnSync(process.execPath, ['dist/layercut.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

export function layercutJson(args, input = undefined) {
  const { status, stdout, stderr } = layercut([...args, '--json'], input);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Starts a `layercut` serving on a free port until the test ends, and returns its address. */
export async function serve(program = 'dist/layercut.js') {
  const server = spawn(process.execPath, [program, '--port', '0', '--no-open']);
  onTestFinished(() => void server.kill());
  const [line] = await once(server.stdout, 'data');
  return String(line).match(/http:\S+/)[0];
}
