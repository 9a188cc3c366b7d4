// What marked GtkBuilder files need: a line in POTFILES.in, and the domain in which GTK looks their texts up.
import { escapeAttribute } from '../../../catalog/xml.ts';
import { insert } from '../../../changes/edit.ts';
import type { Program, Support } from '../../../changes/language.ts';
import { languageOf } from '../../../sources/kinds.ts';
import type { UiFacts } from '../forms.ts';

export function support(needs: ReadonlyMap<string, unknown>, { files, sources, config }: Program<UiFacts>): Support {
  const edited = files.filter(({ file }) => needs.has(file));
  const domain = ` domain="${escapeAttribute(config.domain)}"`;
  const advice = edited
    .filter(({ detail }) => detail.domain && detail.domain !== config.domain && !detail.domain.includes('@'))
    .map(({ file, detail }) => `${file} names the domain "${detail.domain}", but the catalogs are "${config.domain}".`);
  // A C program gets its start-up code as a change.
  const isSetUp = [...sources.values()].some(({ file, text }) => languageOf(file) === 'c' || /textdomain/i.test(text));
  if (!isSetUp)
    advice.push(
      `GTK translates .ui files in the program's default domain: call bindtextdomain("${config.domain}", …) ` +
        `and textdomain("${config.domain}") before they are loaded.`,
    );
  return {
    // A library must not rely on the default domain, which is the application's.
    edits: edited
      .filter(({ detail }) => config.library && detail.domain === undefined)
      .map(({ file, detail }) => ({ ...insert(detail.rootAt, domain), file })),
    files: [],
    listed: files.filter(({ file, marked }) => needs.has(file) || marked.length > 0).map(({ file }) => file),
    advice,
  };
}
