// The parts of the Analyse view that browser tests use.

export const reliability = (page) => page.getByTestId('reliability').innerText();
export const runFinished = (page) => page.locator('.analyse-estimates[data-status=done]').waitFor();
