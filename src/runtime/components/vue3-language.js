import { shallowRef } from 'vue';
import { onLanguageChange, onLookup } from '../js/i18n.ts';

export * from '../js/i18n.ts';

// Whatever looks a text up, in any file, depends on this ref, and so runs again when the language language.
const language = shallowRef({});
onLookup(() => language.value);
onLanguageChange(() => (language.value = {}));
