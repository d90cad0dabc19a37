// The one-file page, made to open on a view.

/** The element in which such a page keeps its view, as a fragment. */
export const BAKED_VIEW_ID = 'tsp12-view';
/** With this element, the page looks for a learning system. */
export const SCORM_ID = 'tsp12-scorm';

export function bake(html: string, fragment: string, isScorm = false): string {
  const end = html.lastIndexOf('</body>');
  // With no "<", nothing in the fragment can end the element.
  const view = `<script type="text/plain" id="${BAKED_VIEW_ID}">${fragment.replaceAll('<', '%3C')}</script>\n`;
  const flag = isScorm ? `<template id="${SCORM_ID}"></template>\n` : '';
  return html.slice(0, end) + view + flag + html.slice(end);
}
