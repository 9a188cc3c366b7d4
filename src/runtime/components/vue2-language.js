import Vue from 'vue';
import { onLanguageChange, onLookup } from '../js/i18n.ts';

export * from '../js/i18n.ts';

// Whatever looks a text up, in any file, depends on this number, and so runs again when the language changes.
const language = Vue.observable ? Vue.observable({ changes: 0 }) : new Vue({ data: { changes: 0 } });
onLookup(() => language.changes);
onLanguageChange(() => language.changes++);
