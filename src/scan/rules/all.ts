// Every rule.
import type { Rule } from '../../changes/rule.ts';
import { htmlText } from './html-text.ts';
import { plurals } from './plurals.ts';
import { sentences } from './sentences.ts';
import { staticTables } from './static-tables.ts';
import { uiText } from './ui-text.ts';

/** Only C and C++ need start-up code, so this rule has no jscodeshift transform of its own. */
const startUp: Rule = { name: 'start-up', propose: ({ setups }) => setups.map((setup) => ({ setup })) };

export const RULES: readonly Rule[] = [uiText, staticTables, sentences, plurals, htmlText, startUp];
