// Text that another program reads, though it may well go to a terminal or a socket.
import { anyOf, oneOf } from '../base/regexps.ts';
import { isMostlyProse } from './shape.ts';

const HEADER_NAMES = `Accept Allow Authorization Bcc Cc Connection Cookie Date ETag Expires From Host Location Origin Pragma
  Range Received References Referer Server Status Subject To Upgrade Vary Via`;
const HEADER = anyOf([
  /^(Content|Cache|Accept|Set|User|Last|Transfer|If|Proxy|Sec|WWW|MIME|Message|Reply|In|Access|X)(-[A-Z]\w+)+: /,
  /^(Authorization|Content-(Type|Length|Encoding|Disposition)|Accept-[A-Z]\w+|User-Agent|Set-Cookie|X(-[A-Z]\w+){2,})$/,
  /^(Signed-off|Co-authored|Reviewed|Acked)-by:/i,
  new RegExp(`^(${HEADER_NAMES.trim().split(/\s+/).join('|')}): [^]*\\r\\n$`),
]);
const PROTOCOL = anyOf([
  /^(HTTP|RTSP|SIP)\/[\d%{]|^(GET|POST|PUT|HEAD|DELETE) \S+ HTTP/,
  /^[1-5][0-2]\d( [A-Z][A-Za-z-]+)+$/,
  /^(\+OK|-ERR|[1-5]\d\d[ -]).*\r\n$/, // a status line
  /^(:\S+ )?[A-Z]{3,}( [^a-z\s]*(%\w+|\{\w+\})[^a-z\s]*| [^a-z\s]+)*\r\n$/, // a command and its values
  /^[A-Z]{3,}( [:+-]?(%\w+|\{\w+\}|\*|[+-]\w))+$/,
  /^:(%s|\{\w+\})\S* ([A-Z]{3,}|\d{3}|%\w+) /, // IRC
]);
const MARKUP = anyOf([/<\w+ [\w:-]+=["']|<[?!]\w/, /^\s*<\/?(html|body|head|tr|td|th|p|br|div|table|pre|ul|li)>/], 'i');
const DATA_FORMAT = anyOf([
  /"[\w-]+"\s*:\s*["[{%\d]/, // JSON
  /^\s*\w[\w.-]*=\S*(\s+[\w.-]+=\S*)*\s*$/, // settings
]);
const SOURCE_CODE = anyOf([
  /^\s*#\s*(include|define|if|endif|!)|^%[%!]\w/,
  /[{};]\s*\n.*[{};]\s*$|\w\(.*\);\n$/,
  /^\s*[.#][\w-]+[^{}\n]*\{\s*[a-z-]+\s*:/, // CSS
  /^\s*\.(TH|SH|TP|BR|PP) |^\s*\\(begin|end|section)\{/, // roff and TeX
]);
const SHELL = anyOf([
  /^\s*(export|setenv|set -[gx]+|unset|alias) [A-Za-z_{%][\w{}]*(=|;?\s*$| ["'%{$])/,
  /^\s*(complete|compdef) -\w|\$\{?(COMP_|BASH_|PATH\b)|\| *(grep|sed|awk|xargs|sort)\b|\d?> ?\/dev\/null/,
]);
const GRAPH = anyOf([
  /^\s*(strict )?(di|sub)?graph( \S+)? *\{/,
  /\[(label|shape|style|color|font\w+|penwidth|arrow\w+|rank\w*) ?=/,
]);
const PROMPT_FOR_A_MODEL = anyOf(
  [
    /^You are an? (helpful|expert|AI|senior|professional)\b.*\b(assistant|model|agent|engineer|developer)\b/,
    /\b(respond|answer|reply) (only )?(with|in) (only |valid |a )*(JSON|one word|single word)/,
  ],
  'i',
);
/** Names that every language keeps. Those that are also common words, like Go or Swift, are left to the evidence. */
const TECHNOLOGY = oneOf(String.raw`
  JavaScript TypeScript Python Rust Java Kotlin PHP Perl Haskell Scala Erlang Elixir Clojure Lua Golang Ruby Bash PowerShell C\+\+ C#
  HTML CSS SCSS JSON XML YAML TOML CSV SQL GraphQL Markdown LaTeX PDF PNG JPEG GIF SVG WebP TIFF BMP
  Linux macOS iOS Android FreeBSD Ubuntu Debian Docker Kubernetes PostgreSQL MySQL SQLite MongoDB Redis
  Node\.js React Vue Angular Svelte npm Yarn Git GitHub GitLab OpenGL Vulkan
`);

const KINDS: readonly [string, RegExp][] = [
  ['a header of a protocol', HEADER],
  ['a line of a protocol', PROTOCOL],
  ['markup', MARKUP],
  ['data', DATA_FORMAT],
  ['source code', SOURCE_CODE],
  ['a shell command', SHELL],
  ['a graph language', GRAPH],
  ['a prompt for a language model', PROMPT_FOR_A_MODEL],
  ['the name of a technology', TECHNOLOGY],
];

/** What kind of text for machines a message is, if it is one. Pass it without the tags that style it. */
export function machineKindOf(message: string): string | undefined {
  const isPage = isMostlyProse(message);
  return KINDS.find(([, pattern]) => (!isPage || pattern === PROMPT_FOR_A_MODEL) && pattern.test(message))?.[0];
}
