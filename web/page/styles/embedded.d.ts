/** Made by scripts/fonts.mjs. */
declare module 'embedded:fonts' {
  const faces: readonly { family: string; weight: string; style: string; base64: string }[];
  export default faces;
}
