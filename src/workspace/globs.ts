import { picomatch } from '../lazy.ts';

/** Tests a path from the root. A glob that matches a folder matches all that is in it. */
export function globMatcher(glob: string): (file: string) => boolean {
  const plain = glob.replace(/^\.?\/|\/$/g, '');
  if (plain === '' || plain === '.') return () => true;
  const pattern = plain.startsWith('*') && !plain.includes('/') ? `**/${plain}` : plain;
  const matches = picomatch()([pattern, `${pattern}/**`], { dot: true });
  // Routers put brackets and parentheses in names, so a path also stands for itself.
  return (file) => file === plain || file.startsWith(`${plain}/`) || matches(file);
}
