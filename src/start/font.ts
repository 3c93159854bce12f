import figtree from '@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2';

/** The font comes with the last stage, since ahead of the answer it would delay that by a tenth. */
export function addFont(): void {
  document.fonts.add(new FontFace('Figtree', figtree, { weight: '300 900' }));
}
