import { hostExtractor } from '../../templates/extract.ts';
import { quoteAt } from '../../templates/write/spelling.ts';
import { parseVue } from '../parse.ts';
import { escapeInVue } from '../write/style.ts';

export const extractor = hostExtractor((source) => {
  const { code, comments, quoted } = parseVue(source, false);
  return {
    code,
    comments,
    escape: (literal, offset) =>
      escapeInVue(literal, {
        script: code.scripts.find(({ start, end }) => start <= offset && offset < end),
        quote: quoteAt(quoted, offset),
      }),
  };
});
