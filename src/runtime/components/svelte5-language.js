import { fromStore } from 'svelte/store';
import * as runtime from '../js/i18n.ts';
import { current } from './svelte-language.js';

// With runes, whatever looks a text up, in any file, runs again when the language changes.
const signal = fromStore(current);
runtime.onLookup(() => signal.current);
