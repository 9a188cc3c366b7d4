// The part of gettext-parser that is used. The package has no types of its own.
declare module 'gettext-parser' {
  interface Translation {
    msgctxt?: string;
    msgid: string;
    msgid_plural?: string;
    msgstr: string[];
  }
  export const mo: {
    parse(
      bytes: Buffer,
      defaultCharset?: string,
    ): { charset: string; translations: Record<string, Record<string, Translation>> };
  };
}
