import faces from 'embedded:fonts';

/** The faces' own metrics differ, and STIX's set it high in a line. These centre the capitals of each. */
const CENTRED = { ascentOverride: '92%', descentOverride: '26%', lineGapOverride: '0%' };

/**
 * Installs the page's own typefaces. Nothing renders until they are ready, since a canvas or a plot that
 * measured its labels in other type would not measure them again. A face that a browser refuses is done without.
 */
export async function loadType(): Promise<void> {
  await Promise.allSettled(
    faces.map(async ({ family, weight, style, base64 }) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      document.fonts.add(await new FontFace(family, bytes, { weight, style, ...CENTRED }).load());
    }),
  );
}
