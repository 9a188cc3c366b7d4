export function render(element, id, name, url) {
  element.innerHTML = '<p class="Empty State">Nothing here yet</p><span id="n' + id + '"></span>';
  element.innerHTML = `<img src="${url}" alt="Cover image"><p>Hello ${name}, welcome back</p>`;
  element.innerHTML = '<p>Read <a href="' + url + '">the guide</a> first.</p><code>npm test</code>';
  element.innerHTML = '<select><option>Every day</option><option value="w">Every week</option></select>';
  element.innerHTML = '<b>It\'s\u00a0late</b>'.trim();
}
