// The style sheet and the script of the HTML report.

export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --ink: #1c2128; --faint: #59626d; --line: #d9dee4;
  --old: #fff0ee; --old-mark: #ffcdc7; --new: #e9faee; --new-mark: #aeeebf; --same-mark: #fbe9a6;
  --green: #176f35; --blue: #0a5bc0; --amber: #855a00; --violet: #7439c4; --red: #c2212e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101419; --card: #191f26; --ink: #e4e9ef; --faint: #9aa5b1; --line: #313a44;
    --old: #2f1d21; --old-mark: #6b2a2e; --new: #17291f; --new-mark: #1f5a32; --same-mark: #5c4a12;
    --green: #5bd27b; --blue: #6db3ff; --amber: #e3b341; --violet: #c39bff; --red: #ff8580;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  display: grid; grid-template-columns: 17rem minmax(0, 1fr); gap: 0 2rem; max-width: 90rem; margin: 0 auto; padding: 1.5rem 2rem;
  background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin: 0; font-size: 1.5rem; }
h2, h4, code { font-family: ui-monospace, monospace; font-size: 13px; }
summary { color: var(--faint); cursor: pointer; }
a { color: var(--faint); }
a[href] { color: var(--blue); }
header { grid-column: 1 / -1; margin-bottom: 1rem; }
header p { margin: .25rem 0 1rem; }
header details { display: inline-block; margin-right: 1.5rem; }
header details[open] { display: block; }
header details ul { max-height: 16rem; overflow: auto; }
.figures { display: flex; flex-wrap: wrap; gap: .5rem; margin: 0 0 .75rem; padding: 0; list-style: none; }
.figures li { flex: auto; padding: .5rem .75rem; border: 1px solid var(--line); border-radius: 6px; background: var(--card); color: var(--faint); font-size: 13px; }
.figures b { display: block; color: var(--ink); font-size: 1.35rem; }
table { width: 100%; margin-bottom: .75rem; border-collapse: collapse; font-size: 14px; }
caption { padding: .25rem 0; font-weight: 600; text-align: left; }
td, th { padding: .2rem .6rem; border: solid var(--line); border-width: 1px 0; background: var(--card); text-align: left; }
td:first-child { text-align: right; }
td:first-child, table i { white-space: nowrap; }
aside { position: sticky; top: 0; align-self: start; max-height: 100vh; padding: .5rem 2px; overflow: auto; }
#search { width: 100%; padding: .45rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--card); font: inherit; }
#shown { margin: .4rem 0; color: var(--faint); font-size: 13px; }
fieldset { min-width: 0; margin: .75rem 0; padding: 0; border: 0; }
legend { padding: 0; font-weight: 600; }
label { display: flex; gap: .4rem; align-items: baseline; font-size: 14px; cursor: pointer; }
output { flex: none; margin-left: auto; color: var(--faint); }
section { margin-bottom: 1rem; content-visibility: auto; contain-intrinsic-size: auto 30rem; }
h2 { position: sticky; top: 0; margin: 0; padding: .6rem 0; background: var(--page); }
article { margin-bottom: .5rem; padding: .6rem .8rem; border: 1px solid var(--line); border-radius: 6px; background: var(--card); }
h3 { display: flex; gap: .5rem; align-items: baseline; margin: 0; font-size: inherit; }
h3 a { flex: none; margin-left: auto; font-size: 13px; font-weight: 400; }
h4 { margin: .5rem 0 .2rem; color: var(--faint); font-weight: 400; }
article p { margin: .15rem 0 .4rem; color: var(--faint); font-size: 14px; }
article details { margin-top: .4rem; font-size: 13px; }
i { flex: none; padding: 0 .5rem; border: 1px solid; border-radius: 1rem; color: var(--faint); font-size: 12px; font-style: normal; }
.sure, .people { color: var(--green); }
.likely, .log { color: var(--blue); }
.doubtful, .unclear { color: var(--amber); }
.held { color: var(--violet); }
.misuse { color: var(--red); }
pre { display: flex; margin: 0; padding: 1px .5rem 1px 0; background: var(--page); font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; tab-size: 2; }
pre::before { content: attr(data-line) "   "; flex: none; width: 9ch; color: var(--faint); text-align: right; white-space: pre; }
mark { border-radius: 2px; background: var(--same-mark); color: inherit; }
.old { background: var(--old); }
.old::before { content: attr(data-line) " - "; }
.old mark { background: var(--old-mark); }
.new { background: var(--new); }
.new::before { content: "+ "; }
.new mark { background: var(--new-mark); }
.new + .old { margin-top: .3rem; }
@media (max-width: 50rem) {
  body { display: block; padding: 1rem; }
  aside { position: static; max-height: none; }
}
`;

// Ticks in one group widen the choice, and groups narrow each other. A box counts what ticking it would show.
export const SCRIPT = `
const search = document.getElementById('search');
const boxes = [...document.querySelectorAll('aside [type=checkbox]')];
const files = [...document.querySelectorAll('section')].map((section) => ({
  section,
  cards: [...section.querySelectorAll('article')].map((element) => ({
    element,
    facets: { ...element.dataset },
    isSetAside: element.className === 'aside',
    words: (section.firstChild.textContent + ' ' + element.textContent).toLowerCase(),
  })),
}));
const total = files.reduce((sum, { cards }) => sum + cards.length, 0);

function setHidden(element, isHidden) {
  if (element.hidden !== isHidden) element.hidden = isHidden;
}

function filter() {
  const words = search.value.toLowerCase().split(' ').filter(Boolean);
  const ticked = new Map();
  for (const { name, value, checked } of boxes) if (checked) ticked.set(name, [...ticked.get(name) ?? [], value]);
  const counts = new Map();
  let [shown, waiting] = [0, 0];
  for (const { section, cards } of files) {
    const shownBefore = shown;
    for (const card of cards) {
      const isFound = words.every((word) => card.words.includes(word));
      const against = [...ticked].filter(([name, values]) => !values.includes(card.facets[name])).map(([name]) => name);
      for (const [name, value] of Object.entries(card.facets)) {
        const key = name + ' ' + value;
        if (isFound && against.every((other) => other === name)) counts.set(key, (counts.get(key) ?? 0) + 1);
      }
      const isWaiting = card.isSetAside && words.length + ticked.size === 0;
      const isShown = isFound && against.length === 0 && !isWaiting;
      if (isWaiting) waiting++;
      setHidden(card.element, !isShown);
      if (isShown) shown++;
    }
    setHidden(section, shown === shownBefore);
  }
  for (const box of boxes) box.parentNode.lastChild.textContent = (counts.get(box.name + ' ' + box.value) ?? 0).toLocaleString('en');
  document.getElementById('shown').textContent = 'Showing ' + shown.toLocaleString('en') + ' of ' + total.toLocaleString('en')
    + (waiting > 0 ? '. The doubtful ones appear when you search or filter.' : '');
  setHidden(document.getElementById('nothing'), shown > 0);
}

document.querySelector('aside').addEventListener('input', filter);
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});
// A browser restores the form of a page that is loaded again only after its scripts have run.
addEventListener('pageshow', filter);
filter();
`;
