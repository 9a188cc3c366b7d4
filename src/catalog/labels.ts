// "_Open…", "&Open" and "Open:" are one word, dressed for different widgets.

const MNEMONIC = /(?<![_&])[_&](?=[\p{L}\d])(?!\w+;)/u;
/** Scripts without Latin letters add the key after the text: `開く(_O)`. */
const ADDED_MNEMONIC = /\s*[(（][_&][A-Za-z\d][)）]/;
const ENDING = /\s*(\.\.\.|…|[:：])\s*$/;
const LONGEST_LABEL = 60;

export function undressed(label: string): string {
  return label.length > LONGEST_LABEL ? label : label.replace(MNEMONIC, '').replace(ENDING, '');
}

/** A translation of `original`, with the mnemonic sign and the ending of `wanted`. */
export function withDressOf(wanted: string, original: string, translation: string): string {
  const [sign, oldSign] = [wanted, original].map((label) => MNEMONIC.exec(label)?.[0]);
  const [ending, oldEnding] = [wanted, original].map((label) => ENDING.exec(label)?.[0] ?? '');
  let text = translation;
  if (oldSign) text = sign ? text.replace(MNEMONIC, sign) : text.replace(ADDED_MNEMONIC, '').replace(MNEMONIC, '');
  return ending === oldEnding ? text : text.replace(ENDING, '') + ending;
}
