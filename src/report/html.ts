// One self-contained page. Every change is in the markup; the script only hides what the filters rule out.
import { createHash } from 'node:crypto';
import { byPosition } from '../changes/change-list.ts';
import { LEVELS } from '../changes/change.ts';
import type { Location } from '../base/location.ts';
import { groupBy } from '../base/groups.ts';
import type { Linker } from '../workspace/git-links.ts';
import { describeFailure } from '../base/failure.ts';
import { channelsHeadline, largestChannels, verdictOn } from '../scan/channels.ts';
import { groupedWarnings } from '../scan/coverage.ts';
import { holdsOf, howToOverrule, type SharedHold } from './holds.ts';
import { SCRIPT, STYLE } from './html-assets.ts';
import { excerptsOf, type Excerpt, type Piece } from './preview.ts';
import { replacementsByFile, type FileReplacements } from './replacements.ts';
import { inState, isDoubtful, sourceOf, STATES, type Item, type PlannedReport, type ReportedMisuse } from './report.ts';
import { byFolder, headline, notesOn, olderLines, quote, subjectOf, tally, unformattedLines } from './summary.ts';
import { capitalised, counted, figure, largestFirst, shortened, visible, visibleLine } from '../base/words.ts';

const LONGEST_SAMPLE = 70;
/** More doubtful changes than this would bury the others, so they wait for a filter. */
const MOST_DOUBTFUL_IN_SIGHT = 100;

export function htmlReport(report: PlannedReport, linkTo: Linker): string {
  const folders = byFolder(report.items);
  const page = new Page(
    report,
    linkTo,
    new Map(folders.flatMap(([folder, items]) => items.map((item) => [item, folder || 'other folders']))),
  );
  const { shared, single } = holdsOf(report);
  const hasOwnCard = new Set(single);
  const cards = [
    ...shared.map((hold) => ({ location: hold.cause.location, html: page.holdCard(hold) })),
    ...report.items
      .filter((item) => item.state !== 'held' || hasOwnCard.has(item))
      .map((item) => ({ location: item.location, html: page.itemCard(item) })),
    ...report.misuses.map((misuse) => ({ location: misuse.location, html: page.misuseCard(misuse) })),
  ].sort((a, b) => byPosition(a.location, b.location));
  const files = [...groupBy(cards, ({ location }) => location.file)].map(
    ([file, own]) => `<section><h2>${escape(file)}</h2>\n${own.map(({ html }) => html).join('\n')}\n</section>`,
  );
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const facets = [
    facet('state', [
      ...STATES.filter((state) => inState(report, state).length > 0),
      ...(report.misuses.length > 0 ? ['misuse'] : []),
    ]),
    facet(
      'level',
      LEVELS.filter((level) =>
        report.items.some((item) => item.level === level || (level === 'doubtful' && isDoubtful(item))),
      ),
    ),
    facet(
      'kind',
      [
        ...largestFirst(groupBy(report.items, ({ change }) => change.rule)),
        ...groupBy(report.misuses, ({ kind }) => kind),
      ].map(([kind]) => kind),
    ),
    facet(
      'channel',
      largestChannels(report.scan).map(({ name }) => name),
    ),
    facet(
      'folder',
      folders.map(([folder]) => folder || 'other folders'),
    ),
  ];
  return `<!doctype html>
<!-- gettextify-ignore-file -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}">
<title>gettextify: ${escape(report.scan.config.domain)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>gettextify: ${escape(report.scan.config.domain)}</h1>
<p>${escape([headline(report), ...olderLines(report), ...unformattedLines(report)].join(' '))}</p>
${overview(report)}
</header>
<aside>
<input id="search" type="search" placeholder="Search texts, code and files" aria-label="Search texts, code and files">
<p id="shown" role="status"></p>
${facets.join('\n')}
</aside>
<main>
${files.join('\n')}
<p id="nothing"${cards.length > 0 ? ' hidden' : ''}>Nothing to show.</p>
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function overview(report: PlannedReport): string {
  const { scan, plan } = report;
  const figures: [number, string][] = [
    [scan.markedCount, 'marked already'],
    ...STATES.map((state): [number, string] => [tally(inState(report, state)).texts, `texts ${state}`]),
    [scan.facts.size, 'files read'],
    [scan.skipped.length, 'files skipped'],
    [scan.failed.length, 'files not parsed'],
  ];
  const lists: [string, string[]][] = [
    ['Could not be read or parsed', scan.failed.map(describeFailure)],
    ['Could not be followed', groupedWarnings(scan).map(describeFailure)],
    ...largestFirst(groupBy(scan.skipped, ({ reason }) => reason)).map(([reason, files]): [string, string[]] => [
      `Skipped: ${reason}`,
      files.map(({ file }) => file),
    ]),
    ['Causes of holds', scan.causes.map(({ count, reason }) => `${counted(count, 'text')}: ${reason}`)],
    ['New files', plan.writes.filter(({ before }) => !before).map(({ file }) => file)],
    ['To do after applying', plan.advice],
  ];
  return [
    `<ul class="figures">${figures.map(([count, label]) => `<li><b>${figure(count)}</b> ${label}</li>`).join('')}</ul>`,
    channelTable(report),
    ...lists
      .filter(([, lines]) => lines.length > 0)
      .map(
        ([title, lines]) =>
          `<details><summary>${escape(title)} (${figure(lines.length)})</summary><ul>${lines.map((line) => `<li>${escape(line)}</li>`).join('')}</ul></details>`,
      ),
  ].join('\n');
}

function channelTable({ scan, since }: PlannedReport): string {
  const rows = largestChannels(scan).map((channel) => {
    const samples = channel.samples.map((sample) => `<td>${escape(shortened(sample, LONGEST_SAMPLE))}</td>`).join('');
    const verdict = `<i class="${channel.audience}">${verdictOn(channel)}</i>`;
    return `<tr><td>${figure(channel.count)}</td><th><code>${escape(channel.name)}</code></th><td>${verdict}</td>${samples}</tr>`;
  });
  if (rows.length === 0 || since) return '';
  return `<table><caption>${channelsHeadline(scan)}</caption>${rows.join('\n')}</table>`;
}

function facet(name: string, values: readonly string[]): string {
  const boxes = values.map(
    (value) =>
      `<label><input type="checkbox" name="${name}" value="${escape(value)}"><span>${escape(value)}</span><output></output></label>`,
  );
  return values.length > 0 ? `<fieldset><legend>${capitalised(name)}</legend>${boxes.join('')}</fieldset>` : '';
}

class Page {
  private readonly report: PlannedReport;
  private readonly linkTo: Linker;
  private readonly folders: ReadonlyMap<Item, string>;
  private readonly hidesDoubtful: boolean;

  constructor(report: PlannedReport, linkTo: Linker, folders: ReadonlyMap<Item, string>) {
    this.report = report;
    this.linkTo = linkTo;
    this.folders = folders;
    this.hidesDoubtful = report.items.filter(isDoubtful).length > MOST_DOUBTFUL_IN_SIGHT;
  }

  itemCard(item: Item): string {
    const { change, entries, level, state, location } = item;
    const title =
      entries.length > 1
        ? `${change.table ?? 'A table'}, ${counted(entries.length, 'text')}: ${subjectOf(item, (message) => quote(message, 30))}`
        : entries[0]?.message;
    const code =
      level === 'held'
        ? this.unchanged(location.file, entries.length > 0 ? entries : [location])
        : replacementsByFile(this.report.scan.sources, this.report.scan.editsOf(item))
            .map((edits) => this.changed(edits, location.file))
            .join('');
    const steps = change.path.map(
      (step) => `<li><code>${escape(step.description)}</code> ${this.place(step, true)}</li>`,
    );
    const facets = {
      state,
      level: isDoubtful(item) ? 'doubtful' : level,
      kind: change.rule,
      channel: change.channel,
      folder: this.folders.get(item),
    };
    const attributes = Object.entries(facets).map(([name, value = '']) => ` data-${name}="${escape(value)}"`);
    return [
      `<article${attributes.join('')}${this.hidesDoubtful && isDoubtful(item) ? ' class="aside" hidden' : ''}>`,
      `<h3>${badge(level)}${state === 'rejected' || state === 'undecided' ? badge(state) : ''}<span>${escape(title ?? 'Set-up')}</span>${this.place(location, false)}</h3>`,
      ...[`${capitalised(item.reason)}.`, ...notesOn(item)].map((line) => `<p>${escape(line)}</p>`),
      code,
      steps.length > 2 ? `<details><summary>How it gets there</summary><ol>${steps.join('')}</ol></details>` : '',
      '</article>',
    ].join('');
  }

  holdCard({ cause: { id, reason, location }, entries }: SharedHold): string {
    const texts = entries.map((entry) => `<li>${escape(entry.message)} ${this.place(entry, true)}</li>`);
    return [
      '<article data-state="held" data-level="held">',
      `<h3>${badge('held')}<span>This code holds ${counted(entries.length, 'text')}</span>${this.place(location, false)}</h3>`,
      `<p>${escape(`Each ${reason}. ${howToOverrule(id, quote)}`)}</p>`,
      this.unchanged(location.file, [location]),
      `<details><summary>The texts</summary><ul>${texts.join('')}</ul></details>`,
      '</article>',
    ].join('');
  }

  misuseCard({ kind, code, message, location }: ReportedMisuse): string {
    return [
      `<article data-state="misuse" data-kind="${kind}">`,
      `<h3>${badge('misuse')}<span>${escape(code)}</span>${this.place(location, false)}</h3>`,
      `<p>${escape(capitalised(message))}.</p>`,
      this.unchanged(location.file, [location]),
      '</article>',
    ].join('');
  }

  private changed({ source, replacements }: FileReplacements, home: string): string {
    const heading = source.file === home ? '' : `<h4>${escape(source.file)}</h4>`;
    const rows = excerptsOf(source, replacements).map(
      (excerpt) => codeRow('old', excerpt, excerpt.before) + codeRow('new', excerpt, excerpt.after),
    );
    return heading + rows.join('');
  }

  private unchanged(file: string, places: readonly Location[]): string {
    const excerpts = excerptsOf(
      sourceOf(this.report, file),
      places.map(({ start, end }) => ({ start, end, text: '' })),
    );
    return excerpts.map((excerpt) => codeRow('same', excerpt, excerpt.before)).join('');
  }

  private place({ file, line }: Location, withFile: boolean): string {
    const url = this.linkTo(file, line);
    return `<a${url ? ` href="${escape(url)}"` : ''}>${escape(withFile ? `${file}:${line}` : `line ${line}`)}</a>`;
  }
}

function badge(word: string): string {
  return `<i class="${word}">${word}</i> `;
}

function codeRow(side: 'old' | 'new' | 'same', { line, before }: Excerpt, pieces: readonly Piece[]): string {
  // Deep indentation would push the code out of sight.
  const [indentation] = /^[ \t]*/.exec(before[0].text) as RegExpExecArray;
  const html = pieces.map(({ text, isAltered }, index) => {
    const lines = text
      .split(/\r\n?|\n/)
      .map((own, row) =>
        (row > 0 || index === 0) && own.startsWith(indentation) ? own.slice(indentation.length) : own,
      );
    const escaped = escapeMarkup(lines.map(visibleLine).join('\n'));
    return isAltered && text ? `<mark>${escaped}</mark>` : escaped;
  });
  return `<pre class="${side}" data-line="${side === 'new' ? '' : line}"><code>${html.join('')}</code></pre>`;
}

function escape(text: string): string {
  return escapeMarkup(visible(text));
}

function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
