import { _, format, formatConcat } from './i18n.js';

export function report(file, folder, a, b, isOn, queue) {
  alert(formatConcat(_('Moved {name} to {folder}.'), { name: file.name, folder }));
  alert(format(_('{value} seats are free'), { value: a + b }));
  alert(format(_('Type {folder} to reuse 100% of {folder2}'), { folder2: folder }));
  alert(isOn ? _('Sync is running now') : _('Sync is paused now'));
  alert(format(_('Took {queue} apart at {pop}'), { queue: `${queue}`, pop: queue.pop() }));
  alert(/* by hand */ formatConcat(_('Opened {name}'), { name: file.name }));
  fetch('/files/' + file.name + '?view=Full Page');
}
