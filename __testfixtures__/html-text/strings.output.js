import { _, escapeHtml, format } from './i18n.js';

export function render(element, id, name, url) {
  element.innerHTML = '<p class="Empty State">' + escapeHtml(_('Nothing here yet')) + '</p><span id="n' + id + '"></span>';
  element.innerHTML = `<img src="${url}" alt="${escapeHtml(_('Cover image'), '"')}"><p>${format(escapeHtml(_('Hello {name}, welcome back')), { name })}</p>`;
  element.innerHTML = '<p>' + format(escapeHtml(_('Read {linkStart}the guide{linkEnd} first.')), { linkStart: '<a href="' + url + '">', linkEnd: '</a>' }) + '</p><code>npm test</code>';
  element.innerHTML = '<select><option>Every day</option><option value="w">' + escapeHtml(_('Every week')) + '</option></select>';
  element.innerHTML = ('<b>' + escapeHtml(_("It's\u00a0late")) + '</b>').trim();
}
