// One JS or TS file, from text to facts.
import type * as t from '@babel/types';
import { anyOf } from '../../../base/regexps.ts';
import { emptyFacts } from '../../../flow/facts.ts';
import { consoleLibrary, JS_LIBRARIES } from '../../../libraries/js/index.ts';
import { Knowledge } from '../../../libraries/knowledge.ts';
import { isLegacyEncoding, type Source } from '../../../workspace/source.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import type { Project } from '../../../config/config.ts';
import { markersOf } from '../../../libraries/markers.ts';
import type { Detail, Form, JsFacts, ModuleSystem } from '../forms.ts';
import { layoutOf } from './layout.ts';
import { packageOf } from '../../../config/packages.ts';
import { parseProgram } from '../parse.ts';
import { settleEchoes } from './hazards/echoed-arguments.ts';
import { settlePage } from './hazards/read-back.ts';
import { PAGE_NAMES } from '../link/module-systems.ts';
import { joinPlurals } from './text/plurals.ts';
import { Reader, type Vocabulary } from './reader.ts';
import { hoistVariables, readBody } from './statements.ts';
import { childrenOf } from '../syntax.ts';

const HOST_NAMES = ['require', 'module', 'exports', 'define', 'process', 'imports', 'console', ...PAGE_NAMES];
const ASKS_FOR_HOST = anyOf([
  /\btypeof\s*\(?\s*(module|exports|require)\b|\b(window|self|this)\.(module|exports|require)\b/,
  /\btry\s*\{\s*(module\.)?exports\b|\brequire(js)?\s*\(\s*\[/,
]);
/** By project, which a scan makes anew, so that a changed configuration takes effect. */
const vocabularies = new WeakMap<Project, Map<boolean, Vocabulary>>();

function vocabularyFor(source: Source, project: Project): Vocabulary {
  const { config } = project;
  const isCommand =
    config.console === 'auto'
      ? packageOf(project, source.file).hasBin || source.text.startsWith('#!')
      : config.console === 'display';
  const known = vocabularies.get(project) ?? new Map<boolean, Vocabulary>();
  const vocabulary = known.get(isCommand) ?? {
    knowledge: new Knowledge([config, consoleLibrary(isCommand), ...JS_LIBRARIES]),
    configured: new Knowledge([config]),
    markers: markersOf(config),
  };
  vocabularies.set(project, known.set(isCommand, vocabulary));
  return vocabulary;
}

export function readFile(source: Source, project: Project): JsFacts {
  const tree = parseProgram(source.file, source.text);
  return readTree(source, project, tree, (reader) => {
    joinPlurals(reader, tree.program, () => {
      hoistVariables(reader, tree.program);
      readBody(reader, tree.program.body);
    });
  });
}

/** A template language brings its own tree, and its own walk. */
export function readTree(source: Source, project: Project, tree: t.File, read: (reader: Reader) => void): JsFacts {
  const { file, text } = source;
  const facts = emptyFacts<Form, Detail>(file, 'js', {
    module: 0,
    imports: [],
    importLists: [],
    wholeImports: [],
    topLevel: [],
    exportedMarkers: [],
    globalMarkers: [],
    hostNames: [],
    names: {},
    readBack: [],
    pageWrites: [],
    sought: [],
    errors: [],
    listed: [],
    sent: [],
    bodies: [],
    quote: "'",
    layout: layoutOf(tree, text),
  });
  const reader = new Reader(facts, text, tree.comments ?? [], vocabularyFor(source, project));
  const { detail } = facts;
  detail.module = reader.object();
  read(reader);
  settlePage(reader);
  settleEchoes(facts, reader.passed);

  detail.quote = reader.quoteBalance < 0 ? '"' : "'";
  detail.hostNames = HOST_NAMES.filter((name) => reader.globals.has(name));
  detail.moduleSystem = moduleSystemOf(file, text, tree.program, detail);
  for (const [name, { place, provider }] of reader.scope.bindings) {
    if (detail.moduleSystem !== 'esm') detail.topLevel.push([name, place]);
    if (provider?.specifier && /^(default|\*)$/.test(provider.exported))
      detail.wholeImports.push({ ...provider, local: name });
  }
  if (detail.moduleSystem === 'esm' || detail.moduleSystem === 'commonjs') {
    for (const { table } of facts.texts) if (table) table.isLocal ??= !reader.exportedNames.has(table.name);
  }
  if (isLegacyEncoding(source)) holdNonAscii(facts, source);
  if (text.includes('gettextify-ignore')) {
    applyIgnoreComments(facts, text, (tree.comments ?? []) as { start: number; end: number }[], (offset) =>
      endOfConstruct(tree.program, offset),
    );
  }
  return facts;
}

function moduleSystemOf(
  file: string,
  text: string,
  program: t.Program,
  { hostNames, layout }: Detail,
): ModuleSystem | undefined {
  if (/\.c[jt]s$/i.test(file)) return /ts$/i.test(file) ? 'esm' : 'commonjs';
  if (
    /\.m[jt]s$/i.test(file) ||
    program.body.some(({ type }) => /^(Import|Export|TSImportEquals|TSExportAssignment)/.test(type))
  )
    return 'esm';
  if (layout.amd) return 'amd';
  // A file that asks which host it is in has to run in all of them.
  if (hostNames.includes('define') || hostNames.includes('imports') || ASKS_FOR_HOST.test(text)) return 'script';
  if (hostNames.includes('module') || hostNames.includes('exports')) return 'commonjs';
  if (!hostNames.includes('require')) return undefined;
  // A page may call `require` only once it has found that it runs in Electron or NW.js.
  const isPage = hostNames.some((name) => PAGE_NAMES.includes(name));
  return !isPage || program.body.some((statement) => alwaysRequires(statement, text)) ? 'commonjs' : 'script';
}

function alwaysRequires({ type, start, end }: t.Statement, text: string): boolean {
  if (type !== 'VariableDeclaration' && type !== 'ExpressionStatement') return false;
  const [beforeAnyBranch] = text.slice(start as number, end as number).split(/\bfunction\b|=>|&&|\?/, 1);
  return /\brequire\s*\(/.test(beforeAnyBranch);
}

function holdNonAscii(facts: JsFacts, { text, encoding }: Source): void {
  for (const found of facts.texts) {
    if (/[\u0080-\uFFFF]/.test(text.slice(found.start, found.end))) {
      found.held =
        `is not ASCII and the file is in ${encoding}, so its msgid at run time depends on how the file is served; ` +
        'convert the file to UTF-8';
    }
  }
}

/** The end of the outermost node that starts first after an offset. */
function endOfConstruct(root: t.Node, offset: number): number {
  const children = childrenOf(root).sort((a, b) => (a.start as number) - (b.start as number));
  const around = children.find(({ start, end }) => (start as number) < offset && offset < (end as number));
  const isBareComment = around?.type === 'JSXExpressionContainer' && around.expression.type === 'JSXEmptyExpression';
  if (around && !isBareComment) return endOfConstruct(around, offset);
  return (
    children.find(
      (child) => (child.start as number) >= offset && !(child.type === 'JSXText' && child.value.trim() === ''),
    )?.end ?? offset
  );
}
