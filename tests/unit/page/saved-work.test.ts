import { describe, expect, it } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { advanced, redone, startedAt, undone } from '../../../web/page/state/history';
import { AUTOSAVE_KEY, readSavedWork, writeSavedWork } from '../../../web/page/state/saved-work';

/** Browsers hold text like this. It must stay readable, under the same key. */
const VERSION_1 =
  '[{"work":"17-4","columns":["Depot line",["s","t","m"],[null,null,"Mühle"],0,1,[0,2],[2,1],[null,1],' +
  '[0,240,120.5],[0,0,-80],[null,null,0.99],[0.9,0.8],[1000],[4],[null,0.0001]]}]';

function storage(room = Infinity) {
  const store = {
    text: undefined,
    save: (work, name = 'bridge') =>
      writeSavedWork({ work, network: exampleNetwork(name) }, store.text, (text) => {
        if (text.length <= room) store.text = text;
        return text.length <= room;
      }),
    works: () => readSavedWork(store.text).map(({ work }) => work),
  };
  return store;
}

describe('the autosave', () => {
  it('reads version 1', () => {
    expect(AUTOSAVE_KEY).toBe('layercut.autosave.v1');
    expect(readSavedWork(VERSION_1)).toEqual([
      {
        work: '17-4',
        network: {
          name: 'Depot line',
          source: 's',
          sink: 't',
          nodes: [
            { id: 's', x: 0, y: 0 },
            { id: 't', x: 240, y: 0 },
            { id: 'm', label: 'Mühle', x: 120.5, y: -80, p: 0.99 },
          ],
          arcs: [
            { from: 's', to: 'm', p: 0.9, mtbf: 1000, mttr: 4 },
            { from: 'm', to: 't', p: 0.8, directed: true, failureRate: 0.0001 },
          ],
        },
      },
    ]);
  });

  it.each(['', '{', 'null', '[1]', VERSION_1.slice(0, -9), VERSION_1.replace('[2,1]', '[2,7]')])(
    'finds nothing in damaged text: %j',
    (text) => expect(readSavedWork(text)).toEqual([]),
  );

  it('keeps the latest state of each of the last eight pieces of work', () => {
    const store = storage();
    for (const work of 'abcdefghic') store.save(work);
    expect(store.works().join('')).toBe('cihgfedb');
  });

  it('drops the oldest work to make room, but never the last before the newest', () => {
    const store = storage(500);
    for (const work of 'abcdefgh') expect(store.save(work)).toBe(true);
    const before = store.works();
    expect(before.slice(0, 2)).toEqual(['h', 'g']);
    expect(before).not.toContain('a');
    expect(store.save('large', 'grid-4x4')).toBe(false);
    expect(store.works()).toEqual(before);
  });
});

describe('the undo history', () => {
  const history = advanced(advanced(startedAt('a'), 'b'), 'c');

  it('walks back and forth, and stops at either end', () => {
    expect(undone(undone(undone(history))).present).toBe('a');
    expect(redone(redone(undone(history)))).toEqual(history);
  });

  it('forgets what was undone once something else is done', () => {
    expect(advanced(undone(history), 'd')).toEqual({ past: ['a', 'b'], present: 'd', future: [] });
  });
});
