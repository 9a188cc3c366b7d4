import { hostExtractor } from '../../templates/extract.ts';
import { parseSvelte } from '../parse.ts';
import { escapeInSvelte } from '../write/style.ts';

export const extractor = hostExtractor((source) => ({ ...parseSvelte(source), escape: escapeInSvelte }));
