import { expect, it } from 'vitest';
import { pictureSvg } from '../../../web/drawing/picture';
import { unflatten } from '../../../web/network/flat';
import { core } from '../../support/engine';

const PUMPS = { life: { law: 'weibull', shape: 2, scale: '1.234567 years' }, age: 100, units: 3, needs: 2 };

/** The texts in the picture of s – u – t. */
function textsOf(ofArc, ofNode = {}, hours = undefined) {
  const network = unflatten({
    ...{ source: 's', sink: 't', hours },
    nodes: [{ id: 's' }, { id: 'u', ...ofNode }, { id: 't' }],
    arcs: [
      { from: 's', to: 'u', ...ofArc },
      { from: 'u', to: 't', p: 1 },
    ],
  });
  const svg = pictureSvg(network, { width: 900, height: 400, unit: 1, core });
  return [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<.*?>/g, ''));
}

it.each([
  [PUMPS, ['W(2, 1.2346 years)', 'aged 100 h', '[2 of 3]', 'W(shape, scale): Weibull life']],
  [{ life: { law: 'lognormal', median: 900, sigma: 0.5 } }, ['LN(900 h, 0.5)']],
  [{ failureRate: '2 per year', units: 3, standby: true }, ['λ = 2/year', '[1 + 2 cold spares]']],
  [{ life: { law: 'weibull', shape: 2 } }, ['?']],
  // 3p² − 2p³
  [{ p: 0.9, units: 3, needs: 2 }, ['0.972', '[2 of 3]']],
])('writes what %j is, on an arc or a node', (figures, wanted) => {
  for (const texts of [textsOf(figures), textsOf({ p: 1 }, figures)]) {
    expect(texts).toEqual(expect.arrayContaining(wanted));
    expect(texts).not.toContain('0.9');
  }
});

it('writes a p in place of a life once there is a mission time, and then explains no life', () => {
  const texts = textsOf({ life: { law: 'weibull', shape: 2, scale: 100 } }, {}, 100);
  expect(texts).toContain('0.3679');
  expect(texts.join()).not.toContain('W(');
});
