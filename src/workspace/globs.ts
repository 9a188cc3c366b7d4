import { picomatch } from '../base/lazy.ts';

/** Tests a path from the root. A glob that matches a folder matches all that is in it. */
export function globMatcher(glob: string): (file: string) => boolean {
  const plain = glob.replace(/^\.?\/|\/$/g, '');
  if (plain === '' || plain === '.') return () => true;
  // Routers put brackets and parentheses in names, so they stand for themselves, except as in `*.[ch]`.
  const escaped = plain.replace(/(?<!\.)\[+[^\]]*\]+|[()+@!|]/g, (literal) => literal.replace(/[^\w*.-]/g, '\\$&'));
  const pattern = plain.startsWith('*') && !plain.includes('/') ? `**/${escaped}` : escaped;
  const matches = picomatch()([pattern, `${pattern}/**`], { dot: true });
  return (file) => file === plain || file.startsWith(`${plain}/`) || matches(file);
}
