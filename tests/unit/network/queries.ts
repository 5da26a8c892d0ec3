import { expect } from 'vitest';
import { tryReading } from '../../../web/network/read';
import { withAnswer } from '../../../web/network/reading/answers';
import { workbookOf } from './workbook';

export const asked = (data, options) => (tryReading(data, options).queries ?? []).map(({ text }) => text);

/** Sheets written as CSV. */
export const book = (sheets) => {
  const cell = (text) => (text === '' ? undefined : Number.isNaN(Number(text)) ? text : Number(text));
  const rows = (text) => text.split('\n').map((line) => line.split(',').map(cell));
  return workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, rows(text)])));
};

/** Every answer to every question leaves that question closed. */
export function expectSettleable(data) {
  for (const { text, answers } of tryReading(data).queries) {
    expect(answers.length, text).toBeGreaterThan(0);
    for (const answer of answers)
      expect(asked(data, withAnswer({}, answer)), answer.label).not.toContain(text);
  }
}
