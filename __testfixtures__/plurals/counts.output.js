import { format, formatConcat, ngettext } from './i18n.js';

export function report(n, files, state) {
  alert(format(ngettext('{n} file removed', '{n} files removed', n), { n }));
  alert(formatConcat(ngettext('{n} job left', '{n} jobs left', Number(n)), { n }));
  alert(format(ngettext('There is {count} new entry', 'There are {count} new entries', files.length), { count: files.length }));
  alert(format(ngettext('{n} day ago', '{n} days ago', n > 1 ? n : 1), { n }));
  alert(state === 1 ? 'Switched on' : 'Switched off');
}
