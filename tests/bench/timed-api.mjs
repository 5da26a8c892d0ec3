// node timed-api.mjs DIST < [network, options]: prints the seconds of the quickest call of that build's `analyse`.
import { resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const LEAST_CALLS = 2;
const LEAST_MILLISECONDS = 2000;

const { analyse } = await import(pathToFileURL(resolve(process.argv[2], 'api.js')).href);
const [network, options] = await json(process.stdin);
const times = [];
const end = performance.now() + LEAST_MILLISECONDS;
while (times.length < LEAST_CALLS || performance.now() < end) {
  const start = performance.now();
  await analyse(network, options);
  times.push(performance.now() - start);
}
console.log(Math.min(...times) / 1000);
