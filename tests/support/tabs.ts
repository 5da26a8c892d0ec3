// The page's state, without its views, in a make-believe browser: tabs that share a storage, each with a history of
// its own. The modules are bundled once, and run afresh for each load, as a browser would run them.
import { resolve } from 'node:path';
import { build } from 'vite';
import { corePlugin } from '../../scripts/core-plugin.mjs';

const MODULES = [
  ...['address', 'earlier-work', 'link', 'modes', 'network', 'notices', 'route', 'saved-work'],
  ...[
    'panel',
    'scenario',
    'work-keeper',
    '../files/autosave',
    '../editor/session',
    '../editor/terminal-picking',
  ],
];

const ENTRY = resolve('web/page/state/all.js');

/** The state computes no reliability, so the core is left out. */
const entry = {
  name: 'state',
  enforce: 'pre',
  resolveId: (id) => (id === ENTRY ? id : /^embedded:(core|glue|worker)/.test(id) ? '\0nothing' : null),
  load(id) {
    if (id === ENTRY) return MODULES.map((name) => `export * from './${name}';`).join('\n');
    return id === '\0nothing' ? 'export default "";' : null;
  },
};

const [{ output }] = await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [entry, corePlugin()],
  build: { write: false, minify: false, lib: { entry: ENTRY, formats: ['iife'], name: 'state' } },
});

const GLOBALS =
  'history, location, localStorage, sessionStorage, addEventListener, document, setTimeout, clearTimeout, Date';
const load = new Function(`{ ${GLOBALS} }`, `${output[0].code}\nreturn state;`);

function storage() {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

export function newBrowser() {
  let now = 1_800_000_000_000;
  return { localStorage: storage(), Date: Object.assign(class extends Date {}, { now: () => now++ }) };
}

export class Tab {
  entries = [];
  at = 0;
  /** How many more writes of the address the browser will refuse. */
  refusals = 0;
  sessionStorage = storage();
  #timers = new Set();
  #onPopState;

  constructor(browser) {
    this.browser = browser;
  }

  static async open(browser, fragment = '') {
    const tab = new Tab(browser);
    tab.entries = [{ hash: fragment && `#${fragment}`, state: null }];
    await tab.reload();
    return tab;
  }

  get address() {
    return this.entries[this.at].hash.slice(1);
  }

  #put(added, state, hash) {
    this.at += added;
    this.entries.splice(this.at, added ? this.entries.length : 1, { hash, state: structuredClone(state) });
  }

  #writer = (added) => (state, _, hash) => {
    if (this.refusals-- > 0) throw new Error('SecurityError');
    this.#put(added, state, hash);
  };

  /** Lets everything happen that the page has put off. */
  async settle() {
    await Promise.resolve();
    for (const timer of this.#timers) {
      this.#timers.delete(timer);
      timer.run();
    }
  }

  async reload() {
    const tab = this;
    this.#timers.clear();
    this.page = load({
      ...this.browser,
      sessionStorage: this.sessionStorage,
      history: {
        get state() {
          return tab.entries[tab.at].state;
        },
        pushState: this.#writer(1),
        replaceState: this.#writer(0),
      },
      location: {
        get hash() {
          return tab.entries[tab.at].hash;
        },
      },
      document: { documentElement: {}, querySelector: () => null },
      addEventListener: (type, listener) => {
        if (type === 'popstate') this.#onPopState = listener;
      },
      setTimeout: (run) => {
        const timer = { run };
        this.#timers.add(timer);
        return timer;
      },
      clearTimeout: (timer) => this.#timers.delete(timer),
    });
    this.page.followAddress(() => {});
    this.page.keepWorkSaved();
    await this.settle();
  }

  /** Back is −1. False if the history ends there. */
  async go(steps) {
    if (!this.entries[this.at + steps]) return false;
    this.at += steps;
    this.#onPopState(this.entries[this.at]);
    await this.settle();
    return true;
  }

  async follow(fragment) {
    this.#put(1, null, `#${fragment}`);
    await this.go(0);
  }

  /** One gesture. */
  async act(gesture) {
    const result = gesture(this.page);
    await this.settle();
    return result;
  }
}
