// C++ whose markers are Qt's `tr()` and its kin.
import { c, literals, strip, type Rewrites } from './c.ts';
import type { Syntax } from './syntax.ts';

const SETUP_LINE = /^[ \t]*(Q_DECLARE_TR_FUNCTIONS\(.*|\/\/: .*)\r?\n/gm;

const MARKERS: Rewrites = {
  tr: withoutTr,
  qt_translate: (args, after) => withoutTr(args.slice(1), after),
  QT_TR_NOOP: 'first',
  QT_TRANSLATE_NOOP: 'last',
};

export const qt: Syntax = {
  ...c,
  strip: (source, file) => strip(withPlainNames(source).replace(SETUP_LINE, ''), file, MARKERS),
  literals: (source, file) => literals(withPlainNames(source), file, MARKERS),
};

/** `tr` returns a QString, so the literal needs one where it has a count or the code goes on with it. */
function withoutTr([text, , count]: string[], after: string): string {
  if (!count || !/%L?n/.test(text)) return /^[.+]/.test(after) ? `QString(${text})` : text;
  const countFirst = text.replace(/%(L?)(n|\d)/g, (_all, local, n) => `%${local}${n === 'n' ? 1 : Number(n) + 1}`);
  return `QString(${countFirst}).arg(${count})`;
}

/** Gives each marker a name of one token, and tells `qApp->translate` from `painter->translate`. */
function withPlainNames(source: string): string {
  return source.replace(/(\w*::)+(?=tr\s*\()/g, '').replace(/\b(Q\w*Application::|qApp->)translate\b/g, 'qt_translate');
}
