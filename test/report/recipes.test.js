// Runs the recipes of docs/ci.md as they are written, but for the installation and the hosts' own actions.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CLI, REPOSITORY } from '../support/project.js';
import { MANIFEST, PLAIN_ENV, projectOf, repositoryOf } from './support.js';

const MANUAL = fs.readFileSync(`${REPOSITORY}/docs/ci.md`, 'utf8');
const recipe = (firstLine) =>
  [...MANUAL.matchAll(/^```\w+\n([^]*?)^```$/gm)]
    .map(([, body]) => body)
    .find((body) => body.startsWith(`${firstLine}\n`));

const BASE = { ...MANIFEST, 'src/old.js': "export const old = () => alert('An old bare text.');\n" };
const NEW_CODE = "export const added = () => alert('A new bare text.');\n";

/** Stands in for GitHub's command: it keeps a pull request's comments as files, and lists those that begin with the marker of the query. */
const FAKE_GH = `#!${process.execPath}
const fs = require('node:fs');
const [, route, ...args] = process.argv.slice(2);
const value = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
const body = () => fs.readFileSync(value('--field').replace('body=@', ''));
process.chdir(__dirname + '/comments');
const ids = fs.readdirSync('.');
const request = (value('--method') ?? 'GET') + ' ' + route.replace('repos/acme/shop/issues/', '');
if (request === 'GET 7/comments') {
  const [, marker] = /startswith\\("(.*?)"\\)/.exec(value('--jq'));
  for (const id of ids) if (fs.readFileSync(id, 'utf8').startsWith(marker)) console.log(id);
} else if (request === 'POST 7/comments') fs.writeFileSync(String(ids.length + 1), body());
else fs.writeFileSync(ids.find((id) => request === 'PATCH comments/' + id), body());
`;

/** A pull request that adds a bare text to a project that has one already. */
function pullRequest(context) {
  const project = repositoryOf(context, BASE);
  const base = project.git('rev-parse', 'HEAD');
  project.git('update-ref', 'refs/remotes/origin/main', base);
  project.write('src/new.js', NEW_CODE);
  project.commit();
  const tools = toolFolder();
  const env = {
    ...PLAIN_ENV,
    PATH: `${tools.root}:${process.env.PATH}`,
    RUNNER_TEMP: tools.root,
    NUMBER: '7',
    GITHUB_BASE_REF: 'main',
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SERVER_URL: 'https://github.example.com',
    CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
  };
  const runAll = (scripts) =>
    project.run(
      'bash',
      ['-e', '-c', scripts.filter((script) => script && !script.startsWith('npm install')).join('\n')],
      env,
    );
  return { project, tools, runAll };
}

function toolFolder() {
  const tools = projectOf({
    gettextify: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    gh: FAKE_GH,
    'comments/1': 'Looks good.',
  });
  for (const name of ['gettextify', 'gh']) fs.chmodSync(tools.path(name), 0o755);
  return tools;
}

test('GitHub Actions: annotations, and one comment that is updated', (context) => {
  const { project, tools, runAll } = pullRequest(context);
  const scripts = parse(recipe('# .github/workflows/gettextify.yml')).jobs.check.steps.map(({ run }) => run);
  const first = runAll(scripts);
  expect(first.status, first.stderr).toBe(1);
  expect(first.stdout.match(/^::error .*/gm)).toEqual([expect.stringContaining('file=src/new.js,line=1')]);
  expect(tools.read('comments/2')).toContain("alert(_('A new bare text.'))");
  expect(tools.read('comments/2')).toContain('https://github.example.com/acme/shop/blob/');
  expect(tools.read('comments/2')).not.toContain('An old bare text.');

  project.cli(['apply', 'src/new.js']);
  project.commit();
  expect(runAll(scripts).status).toBe(0);
  expect(fs.readdirSync(tools.path('comments'))).toEqual(['1', '2']);
  expect(tools.read('comments/1')).toBe('Looks good.');
  expect(tools.read('comments/2')).toContain('No changes proposed');
});

test('GitHub Actions: the file that is uploaded is the SARIF log', (context) => {
  const { project, runAll } = pullRequest(context);
  const { steps } = parse(recipe('# .github/workflows/gettextify-sarif.yml')).jobs.sarif;
  expect(runAll(steps.map(({ run }) => run)).status).toBe(0);
  expect(JSON.parse(project.read(steps.at(-1).with.sarif_file)).runs[0].results).toHaveLength(2);
});

test.each(['gettextify.yml', 'gettextify-sarif.yml'])("%s does not look for the project's package manager", (name) => {
  const [{ steps }] = Object.values(parse(recipe(`# .github/workflows/${name}`)).jobs);
  expect(steps.find(({ uses }) => uses?.startsWith('actions/setup-node@')).with['package-manager-cache']).toBe(false);
});

test('GitLab CI: the job fails, and its patch makes it pass', (context) => {
  const { project, runAll } = pullRequest(context);
  const {
    script,
    artifacts: {
      paths: [page, patch],
    },
  } = parse(recipe('# .gitlab-ci.yml')).gettextify;
  expect(runAll(script).status).toBe(1);
  expect(project.read(page)).toContain('A new bare text.');
  project.git('apply', patch);
  expect(runAll(script).status).toBe(0);
  expect(project.read('src/old.js')).toBe(BASE['src/old.js']);
});

test('the pre-commit hook stops a new bare text, and no other commit', (context) => {
  const project = repositoryOf(context, BASE);
  project.git('update-ref', '-d', 'HEAD');
  project.write('.git/hooks/pre-commit', recipe('#!/bin/sh'));
  fs.chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
  const env = { ...PLAIN_ENV, PATH: `${toolFolder().root}:${process.env.PATH}` };
  const commit = () => {
    project.git('add', '--all');
    return project.run('git', ['commit', '--message', 'Work'], env);
  };
  expect(commit().status).toBe(0);
  project.write('src/new.js', NEW_CODE);
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('"A new bare text."') });
  project.cli(['apply', 'src/new.js']);
  expect(commit().status).toBe(0);
});
