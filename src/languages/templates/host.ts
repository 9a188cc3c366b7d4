// A host is a kind of file with JavaScript inside. Its facts are JS facts, so it is one program with the scripts.
import type { Language } from '../../changes/language.ts';
import { kindOf, type Kind } from '../../sources/kinds.ts';
import type { Detail, Form } from '../js/forms.ts';
import { javascript } from '../js/index.ts';

type Js = Language<Form, Detail>;

/**
 * What a host leaves out, the JS front end does. `support` gets the needs of the host's own files.
 * `link` runs after that of the JS front end, and like `setups` only in a program that has such files.
 */
export type Host = Pick<Js, 'read' | 'verify'> &
  Partial<Pick<Js, 'link' | 'markText' | 'lookUp' | 'setups' | 'support'>>;

export function withHosts(hosts: Partial<Record<Kind, Host>>): Js {
  const hostOf = (file: string): Host | undefined => hosts[kindOf(file) as Kind];
  const hostsIn = (files: readonly { file: string }[]): Host[] => [
    ...new Set(files.flatMap(({ file }) => hostOf(file) ?? [])),
  ];
  return {
    ...javascript,
    read: (source, project) => (hostOf(source.file) ?? javascript).read(source, project),
    verify: (source, ...rest) => (hostOf(source.file) ?? javascript).verify(source, ...rest),
    markText: (text, action, tweaks, facts, source) =>
      (hostOf(source.file)?.markText ?? javascript.markText)(text, action, tweaks, facts, source),
    lookUp: (spot, tweaks, facts, source) =>
      (hostOf(source.file)?.lookUp ?? javascript.lookUp)(spot, tweaks, facts, source),
    link(program) {
      javascript.link(program);
      for (const host of hostsIn(program.files)) host.link?.(program);
    },
    setups: (program, hasText) =>
      [javascript, ...hostsIn(program.files)].flatMap((part) => part.setups?.(program, hasText) ?? []),
    support(needs, program) {
      const shares = new Map<Js['support'], Map<string, ReadonlySet<string>>>();
      for (const [file, helpers] of needs) {
        const support = hostOf(file)?.support ?? javascript.support;
        shares.set(support, (shares.get(support) ?? new Map()).set(file, helpers));
      }
      const supports = [...shares].map(([support, share]) => support(share, program));
      return {
        edits: supports.flatMap(({ edits }) => edits),
        files: [...new Map(supports.flatMap(({ files }) => files).map((file) => [file.file, file])).values()],
        advice: [...new Set(supports.flatMap(({ advice }) => advice))],
      };
    },
  };
}
