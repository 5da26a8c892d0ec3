const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;

/** This page's HTML as it was loaded, with the whole program in it. */
export const pageSource = (): string => pristine;
