import { anyOf, oneOf } from '../../../../base/regexps.ts';
import type { FileEdit } from '../../../../changes/edit.ts';
import type { Source } from '../../../../workspace/source.ts';
import { headingFor, indentOf, paragraph, startWithComments, type Wanted } from './files.ts';

const BRACKETED = /#?\[(=*)\[[^]*?\]\1\]/;
const QUOTED = /"(?:[^"\\]|\\[^])*"/;
const PIECES = anyOf([BRACKETED, QUOTED, /#.*/, /\\[^]/, /\w+[ \t]*\(/, /[()]/], 'g');
const OPENS_BLOCK = oneOf('if foreach while function macro block');
const MAKES_TARGETS = oneOf(String.raw`add_subdirectory subdirs \w*add_(executable|library)`);

interface Command {
  name: string;
  start: number;
  /** The start of the outermost block round it, or its own. */
  outer: number;
  isInDefinition: boolean;
}

function commandsOf(text: string): Command[] {
  const commands: Command[] = [];
  const blocks: { name: string; start: number }[] = [];
  let depth = 0;
  for (const { 0: piece, index: start } of text.matchAll(PIECES)) {
    if (piece === ')') depth--;
    if (!/^\w*[ \t]*\($/.test(piece) || depth++ > 0) continue;
    const name = piece.slice(0, -1).trim().toLowerCase();
    const isInDefinition = blocks.some((block) => block.name === 'function' || block.name === 'macro');
    commands.push({ name, start, outer: blocks[0]?.start ?? start, isInDefinition });
    if (OPENS_BLOCK.test(name)) blocks.push({ name, start });
    else if (name === `end${blocks.at(-1)?.name}`) blocks.pop();
  }
  return commands;
}

/** As late as can be, since the project may set its own folders first, but before any target inherits the settings. */
export function cmakeEdits([top]: readonly Source[], wanted: Wanted): FileEdit[] {
  const { text } = top;
  const commands = commandsOf(text).filter(({ isInDefinition }) => !isInDefinition);
  const project = commands.findLast(({ name }) => name === 'project');
  if (!project) return [];
  const target = commands.find(({ name, outer }) => MAKES_TARGETS.test(name) && outer > project.start);
  const at = target ? startWithComments(text, target.outer) : text.length;
  const hasFolders = commands.some(
    ({ start, outer }) =>
      start < at && start === outer && /^include\s*\(\s*GNUInstallDirs/i.test(text.slice(start, start + 40)),
  );
  const [, major, minor] = /cmake_minimum_required\s*\(\s*VERSION\s+(\d+)\.(\d+)/i.exec(text) ?? [];
  const isRecent = Number(major) * 100 + Number(minor) >= 312;
  const folder = 'LOCALEDIR="${CMAKE_INSTALL_FULL_LOCALEDIR}"';
  const indent = indentOf(top);
  const lines = [
    !hasFolders && 'include(GNUInstallDirs)',
    wanted.needsDefinition && (isRecent ? `add_compile_definitions(${folder})` : `add_definitions(-D${folder})`),
    ...(wanted.needsLibrary
      ? ['find_package(Intl)', 'if(Intl_LIBRARY)', `${indent}link_libraries(\${Intl_LIBRARY})`, 'endif()']
      : []),
    wanted.needsInstallation &&
      `install(DIRECTORY ${wanted.catalogs}/ DESTINATION \${CMAKE_INSTALL_LOCALEDIR} OPTIONAL)`,
  ].filter((line) => line !== false);
  const isUpperCase = text.startsWith('PROJECT', project.start);
  const spelled = isUpperCase ? lines.map((line) => line.replace(/\w+/, (name) => name.toUpperCase())) : lines;
  return [paragraph(top, at, [headingFor(wanted), ...spelled])];
}
