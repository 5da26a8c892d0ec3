// npm start [-- --port N --no-open]: builds, then serves the page.
import { run } from './shell.mjs';

run(process.execPath, ['scripts/build.mjs']);
await import(new URL('../dist/layercut.js', import.meta.url).href);
