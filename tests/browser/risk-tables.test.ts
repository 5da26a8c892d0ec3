// Opening a table of arcs together with one of its risks.
import { expect, test } from 'vitest';
import { button, networkOn, visit } from '../support/browser';

test('two files open as one network, whichever comes first', async () => {
  const page = await visit('view=analyse');
  const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await button(page, 'Open').click();
  await page
    .locator('input[type=file]')
    .setInputFiles([
      file('ducts.csv', 'Duct,Availability\nD1,0.75'),
      file('links.csv', 'From,To,p,Duct\ns,t,0.9,D1\ns,t,0.8,D1'),
    ]);
  await button(page, 'Open this network').click();
  await expect
    .poll(() => networkOn(page))
    .toMatchObject({
      risks: [{ id: 'D1', law: { figure: 0.75 } }],
      arcs: [{ risks: ['D1'] }, { risks: ['D1'] }],
    });
});
