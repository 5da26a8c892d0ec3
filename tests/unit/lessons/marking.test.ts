import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../web/lessons/framework/table';
import { mark } from '../../../web/lessons/practice/marking';
import { open, reaches, smallNetworks } from './support';

const bridge = open('plsa').subject;
const verdict = (quiz, answer, subject = bridge) => mark(subject, { picture: {}, ...quiz }, answer).verdict;

describe('a typed number', () => {
  test.each([
    [
      0.766,
      ['0.766', '0,766', ',766', ' .77 ', '76.6%', '77 %', '383/500', '7.66e-1', '0.7661', '０．７６６'],
      'right',
    ],
    [0.766, ['0.76', '0.7', '0.767', '766', '3/4', '-0.766', '0.234', '1', '0.770'], 'wrong'],
    [0.766, ['0.8', '', 'abc', '1/0', '1/2/3', '0.7.6', 'Infinity', '0x1'], 'unclear'],
    [2 / 30, ['1/15', '0.067', '0,0667', '0.0666', '6.7%'], 'right'],
    [0.99985, ['0.99985', '0.9999', '99,985%'], 'right'],
    [0.99985, ['1', '0.999', '0.9997'], 'wrong'],
    [0.99985, ['1.00'], 'unclear'],
    [2.04e-8, ['2.0e-8', '2,04E-8', '2.04 × 10^-8', '2.04x10⁻⁸', '2.0*10^(-8)'], 'right'],
    [2.04e-8, ['0', '2e-7', '2.1e-8'], 'wrong'],
    [0, ['0', '0,0', '0/5'], 'right'],
    [0, ['0.001'], 'wrong'],
    [0.5, ['0.5', '1/2', '50%'], 'right'],
    [-0.3024, ['−0.30', '-0,302'], 'right'],
    [1174, ['1,174', '1 174', '1174.0'], 'right'],
  ])('for %s, %j is %s', (answer, texts, expected) => {
    expect(texts.map((text) => verdict({ kind: 'number', answer }, text))).toEqual(texts.map(() => expected));
  });

  test('any rounding to three digits or more counts, and an error of a tenth does not', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 1e-9, max: 0.9, noNaN: true }),
        fc.integer({ min: 3, max: 9 }),
        (answer, digits) => {
          const quiz = { kind: 'number', answer };
          expect(verdict(quiz, answer.toPrecision(digits).replace('.', ','))).toBe('right');
          expect(verdict(quiz, (1.1 * answer).toPrecision(digits))).toBe('wrong');
        },
      ),
    );
  });

  test('a count is whole, and may have its thousands grouped', () => {
    const verdicts = ['1,024', '1024', '2048/2', '1023', '1024.5', ''].map((text) =>
      verdict({ kind: 'count', accepted: [1024] }, text),
    );
    expect(verdicts).toEqual(['right', 'right', 'right', 'wrong', 'unclear', 'unclear']);
  });
});

describe('a picked set', () => {
  const subsets = (size) => range(2 ** size).map((bits) => range(size).filter((i) => (bits >> i) & 1));
  const accepted = (quiz) =>
    subsets(5)
      .filter((set) => verdict({ answer: [0], ...quiz }, set) === 'right')
      .map((set) => set.map((arc) => arc + 1).join(''))
      .sort();

  test('on the bridge, just the four minimal paths and the four minimal cuts count', () => {
    expect(accepted({ kind: 'path' })).toEqual(['135', '14', '234', '25']);
    expect(accepted({ kind: 'cut', minimal: true })).toEqual(['12', '135', '234', '45']);
    expect(accepted({ kind: 'path', known: [[3, 0]] })).toEqual(['135', '234', '25']);
  });

  test('in a given state, a path must work and a cut must have failed', () => {
    const inState = (states) => accepted({ kind: 'path-or-cut', picture: { states } });
    expect(inState([0, 1, 1, 1, 1])).toEqual(['234', '25']);
    expect(inState([1, 1, 0, 0, 0])).toEqual(['345', '45']);
  });

  test('a cut counts just when an independent search fails, with one-way arcs and failing nodes', () => {
    fc.assert(
      fc.property(smallNetworks, fc.nat(), (network, bits) => {
        const { subject } = open('plsa', network);
        const states = range(subject.size).map((i) => (bits >> i) & 1);
        const picked = range(subject.size).filter((i) => !states[i]);
        const found = verdict({ kind: 'cut', answer: [] }, picked, subject);
        expect(found).toBe(reaches(network, states) ? 'wrong' : 'right');
      }),
    );
  });
});
