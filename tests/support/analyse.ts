// The parts of the Analyse view that browser tests use.

/** With every digit that is known, of which the headline shows the first few. */
export const reliability = (page) => page.getByTestId('reliability').getAttribute('title');
export const runFinished = (page) => page.locator('.analyse-estimates[data-status=done]').waitFor();
