// Blue against orange carries the main distinction, and every colour is doubled by a shape.

export const THEMES = ['light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const light = {
  paper: '#fffdf9',
  ink: '#1d2433',
  muted: '#626878',
  faint: '#747b8c',
  grid: '#ece8de',
  band: '#f8f5ee',
  one: '#1f56b3',
  two: '#d4530c',
  pure: '#e9f0fa',
  impure: '#fdeadb',
  added: '#7fe0bd',
  removed: '#b01e4b',
  charged: '#ffd23f',
  onCharged: '#1d2433',
  spent: '#f7ebc0',
  link: '#8a35a8',
  best: '#00795f',
  star: '#f5ecf9',
  starLine: '#8a35a8',
  chain: '#e0f3f3',
  chainLine: '#0b747c',
  isolated: '#f0eee8',
  isolatedLine: '#6f6b60',
  // Groups seen from too far for an outline.
  starFar: '#e2c5ee',
  chainFar: '#7fd0d4',
  isolatedFar: '#dcd8cc',
};

export type Palette = typeof light;

const dark: Palette = {
  paper: '#191e29',
  ink: '#e9ebf0',
  muted: '#a3abbb',
  faint: '#8691a8',
  grid: '#242b39',
  band: '#1e2431',
  one: '#7fadff',
  two: '#ff9a57',
  pure: '#1f2a40',
  impure: '#38291f',
  added: '#16785b',
  removed: '#ff7d9f',
  charged: '#eec23b',
  onCharged: '#191e29',
  spent: '#54481d',
  link: '#dfa0f5',
  best: '#5ad6b0',
  star: '#2d2440',
  starLine: '#cf98e6',
  chain: '#16333a',
  chainLine: '#5fcbd3',
  isolated: '#272c36',
  isolatedLine: '#9aa0ac',
  starFar: '#46315e',
  chainFar: '#1a6a72',
  isolatedFar: '#363c49',
};

export const PALETTES: Record<Theme, Palette> = { light, dark };

/** `part` of the way from the paper to the colour. */
export function tint({ paper }: Palette, color: string, part: number): string {
  const channel = (hex: string, at: number): number => Number.parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => channel(paper, at) * (1 - part) + channel(color, at) * part);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}
