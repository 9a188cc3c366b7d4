// Which language a file is in, by its name.
import path from 'node:path';

export type LanguageName = 'js' | 'c';

const EXTENSIONS: Record<LanguageName, RegExp> = {
  js: /^\.([cm]?[jt]s|[jt]sx)$/i,
  c: /^\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|h\+\+)$/i,
};

export function languageOf(file: string): LanguageName | undefined {
  const extension = path.extname(file);
  return (Object.keys(EXTENSIONS) as LanguageName[]).find((name) => EXTENSIONS[name].test(extension));
}
