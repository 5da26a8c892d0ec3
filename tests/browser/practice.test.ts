import { expect, test } from 'vitest';
import { arcPoint, button, networkOn, seriousFindings, visit } from '../support/browser';

const text = (page, id) => page.getByTestId(id).innerText();

async function clickArcs(page, arcs) {
  for (const arc of arcs) {
    const { x, y } = await arcPoint(page, arc - 1);
    await page.mouse.click(x, y);
  }
}

async function type(page, answer) {
  await page.getByRole('textbox', { name: 'Your answer' }).fill(answer);
  await page.keyboard.press('Enter');
}

test('a wrong answer gets a hint and a second try, and only then the solution', async () => {
  const page = await visit('lesson=bat&step=19');
  await button(page, 'Predict first').click();
  await button(page, 'Check').click();
  expect(await text(page, 'hint')).toMatch(/Not yet\. Read from the left/);
  await clickArcs(page, [1, 2, 3]);
  await button(page, 'Try again').click();
  expect(await text(page, 'sentence')).toMatch(/Right, at the second try\. Reset a₁ and a₂/);

  await visit('lesson=cbat-mcs&step=7&predict=1');
  for (const answer of ['one', '1/16', '1/16']) await type(page, answer);
  expect(await page.locator('main').innerText()).not.toContain('0.05');
  await type(page, '0,8');
  expect(await text(page, 'sentence')).toMatch(/The answer is 0\.05\. These supervectors hold/);
  await page.keyboard.press('ArrowRight');
  await type(page, '6');
  expect(await text(page, 'sentence')).toMatch(/Right\. .* exactly 6 trials/);
  await page.keyboard.press('End');
  expect(await text(page, 'score')).toBe('1 of 2 right at the first try');
  await page.getByText('You said 1/16, then 0,8.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

test('any working path counts, clicked on the graph', async () => {
  const page = await visit('lesson=mcs&step=13&predict=1');
  await clickArcs(page, [1, 3, 5]);
  await button(page, 'Check').click();
  expect(await text(page, 'sentence')).toMatch(/Right: \{a₁, a₃, a₅\} will do/);
});

test('a set is worked by keyboard, outlasts a reload, and ends with a score and another like it', async () => {
  const page = await visit('lesson=layer-cuts');
  await button(page, 'Practise').click();
  for (const name of ['2', '3']) await page.getByRole('switch', { name }).press('Space');
  await button(page, 'Check').press('Enter');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.url()).toContain('predict=set');
  await page.reload();
  expect(await text(page, 'step')).toBe('2 of 8');
  for (let question = 2; question <= 8; question++) {
    await button(page, 'Show me').press('Enter');
    await page.keyboard.press('Enter');
  }
  expect(await text(page, 'score')).toBe('1 of 8 right at the first try');
  expect(await page.getByRole('list', { name: 'To look at again' }).getByRole('listitem').count()).toBe(7);
  await button(page, 'Another like it').click();
  await expect.poll(async () => (await networkOn(page)).name).toMatch(/^Practice network/);
  expect(await text(page, 'step')).toMatch(/^1 of/);
  await button(page, 'Introduction').click();
  await button(page, /Layer-cuts.*1 of 8/).waitFor();
  await button(page, 'Forget it').click();
  expect(await page.evaluate(() => localStorage['layercut.progress.v1'])).toBe('{}');
});
