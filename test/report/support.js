// What the tests of the reports share: git repositories, trees to compare and sample projects.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { openProject } from '../../src/config/project.ts';
import { DecisionStore } from '../../src/changes/decisions/store.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { CLI, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

/** Keeps out the git configuration of the machine, and the CI that may be running these tests. */
export const PLAIN_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GITHUB_REPOSITORY: '',
  CI_PROJECT_URL: '',
  FORCE_COLOR: '',
  NO_COLOR: '',
};

/** A scratch project. `cli` runs the command in a `folder` of it, and `git` must succeed. */
export function projectOf(files) {
  const project = scratchProject(files);
  const cli = (args, { folder = '', env = {}, encoding = 'utf8' } = {}) =>
    spawnSync(process.execPath, [CLI, ...args], {
      cwd: project.path(folder),
      encoding,
      maxBuffer: 2 ** 28,
      env: { ...process.env, ...PLAIN_ENV, ...env },
    });
  const git = (...args) => {
    const { status, stdout, stderr } = project.run('git', args, PLAIN_ENV);
    expect(status, stderr).toBe(0);
    return stdout.trim();
  };
  const scan = (format, ...args) => {
    const { status, stdout, stderr } = cli(['scan', '--format', format, ...args]);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  const commit = () => {
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'Work');
    return git('rev-parse', 'HEAD');
  };
  return { ...project, cli, git, scan, commit, json: (...args) => JSON.parse(scan('json', ...args)) };
}

/** With one commit, on `main`. */
export function repositoryOf(context, files, ...initOptions) {
  needTools(context, 'git');
  const project = projectOf(files);
  project.git('init', '--quiet', '--initial-branch=main', ...initOptions);
  project.commit();
  return project;
}

/** Each file's mode and bytes, without git's folder or the undo journal. */
export function treeOf({ root }) {
  const files = fs
    .readdirSync(root, { recursive: true })
    .filter((file) => !/(^|\/)\.(git|gettextify)(\/|$)/.test(file))
    .sort();
  return Object.fromEntries(
    files.flatMap((file) => {
      const stats = fs.lstatSync(path.join(root, file));
      return stats.isFile()
        ? [[file, `${stats.mode & 0o100 ? 'x' : '-'} ${fs.readFileSync(path.join(root, file), 'latin1')}`]]
        : [];
    }),
  );
}

/** Stores a decision on the texts with these messages, as the reviewer does. */
export async function decide({ root }, decision, ...messages) {
  const project = openProject(root);
  const entries = (await scanProject(project, [root])).changes
    .flatMap((change) => change.entries)
    .filter(({ message }) => messages.includes(message));
  expect(entries.map(({ message }) => message).sort()).toEqual(messages.sort());
  new DecisionStore(project).update(
    new Map(entries.map(({ key, file, message }) => [key, { decision, file, text: message }])),
  );
}

export const MANIFEST = { 'package.json': '{ "name": "shop", "type": "module" }\n' };

/** One of everything that a report speaks of. */
export const SHOP = {
  ...MANIFEST,
  'src/colors.js': "export const COLORS = ['Dark red', 'Light blue'];\n",
  'src/main.js': `import { COLORS } from './colors.js';

export function show(id, name) {
  alert('Your order was saved.');
  alert(COLORS[id]);
  alert(\`Thank you, \${name}!\`);
  alert('Not for translation.');
}
`,
  'src/parts/footer.js': `import { offer } from 'somewhere';

const NOTICE = \`Prices are from \${new Date().getFullYear()} and may change.\`;

export function footer() {
  alert(NOTICE);
  offer('free shipping');
}
`,
  'src/broken.js': 'export const = ;\n',
  'src/Cart.astro': '<template><p>Your cart</p></template>\n',
  'src/main.test.js': "alert('Only in a test.');\n",
};

/** Texts that mean something to Markdown, HTML, SARIF, a workflow runner or a terminal. */
export const AWKWARD_TEXTS = [
  'Type `ls` or ``` to go on',
  'Choose this | or that \\| one',
  'Close it with </details> at the end',
  'Never write <script>document.title = 1</script> here',
  'Ask @octocat about #12 and GH-3 today',
  'First line\n::error::Second line\r\n```\n# Third line',
  'See [the manual](https://example.com) for 100%0A more',
  'Paint it \u001b[31mred and \u202ebackwards for now',
];

const cLiteral = (text) => JSON.stringify(text).replace('\\u001b', '\\033');

/** The texts in C, where tags are not taken for markup, and again as held ones. */
const AWKWARD = {
  ...MANIFEST,
  'src/a|b `c` @d, (e) <f>/show.c': `void show(void) {\n${AWKWARD_TEXTS.map((text) => `  puts(${cLiteral(text)});\n`).join('')}}\n`,
  'src/held.js': `${AWKWARD_TEXTS.map((text, index) => `const T${index} = ${JSON.stringify(`${text} `)} + Date.now();\n`).join('')}
export function show() {\n${AWKWARD_TEXTS.map((_, index) => `  alert(T${index});\n`).join('')}}\n`,
};

/** Accepts the awkward texts, so that they are proposed however they are judged. */
export async function withAwkwardTexts(project) {
  for (const [file, content] of Object.entries(AWKWARD)) project.write(file, content);
  await decide(project, 'accepted', ...AWKWARD_TEXTS);
  return project;
}

/** A C program whose file is `main.c`. */
export const C_PROGRAM = `#include <stdio.h>

static const char *const STATES[] = { "Not started", "In progress" };

int main(int argc, char **argv)
{
\tprintf("Reading %s now.\\n", argv[0]);
\tputs(STATES[argc > 1]);
\treturn 0;
}
`;
