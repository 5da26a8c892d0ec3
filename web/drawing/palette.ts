// Every colour of the product. The page's CSS tokens are made from these: `worksWash` is `--works-wash`.
// Each colour that carries a meaning has AA contrast as text on paper, on the wash and on its own wash.

const light = {
  paper: '#faf7f0',
  surface: '#fffdf9',
  wash: '#f1ece0',
  ink: '#211e19',
  muted: '#665f53',
  rule: '#e0d9c9',
  ruleStrong: '#8d8575',
  /** An arc about which nothing is being said. */
  arc: '#57524a',
  accent: '#1d5a96',
  accentWash: '#e3ecf4',
  works: '#1b6e4c',
  worksWash: '#e0efe3',
  fails: '#b02f24',
  failsWash: '#f9e5df',
  cut: '#7a3aa8',
  current: '#8a5600',
  currentWash: '#fcedc2',
  /** The highlighter behind the current arc or node. */
  glow: '#f5bd3a',
  /** The top of the importance scale, which starts at `ruleStrong`. */
  heat: '#c2410c',
  /** Parts that fail together. */
  risk: '#0b6b73',
  mcs: '#a04a0b',
  batMcs: '#0e6f80',
  cbatMcs: '#7a3aa8',
  adaptive: '#4d6b12',
  rare: '#ad2a68',
  exact: '#211e19',
};

export type Palette = Readonly<typeof light>;

const dark: Palette = {
  paper: '#191816',
  surface: '#22201d',
  wash: '#2a2824',
  ink: '#ece7dc',
  muted: '#aca496',
  rule: '#3a3731',
  ruleStrong: '#7f786b',
  arc: '#b5ae9f',
  accent: '#8abaec',
  accentWash: '#1f2e3e',
  works: '#6ccb9c',
  worksWash: '#1b3026',
  fails: '#f5907f',
  failsWash: '#3b221e',
  cut: '#c9a0f0',
  current: '#f0c15e',
  currentWash: '#3a3017',
  glow: '#c9921a',
  heat: '#ff9147',
  risk: '#63c7c9',
  mcs: '#eea05e',
  batMcs: '#5fc4d4',
  cbatMcs: '#c9a0f0',
  adaptive: '#b3d36b',
  rare: '#f28cba',
  exact: '#ece7dc',
};

export const palettes: Readonly<Record<'light' | 'dark', Palette>> = { light, dark };
