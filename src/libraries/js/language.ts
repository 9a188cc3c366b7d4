import type { Library } from '../knowledge.ts';

/** The language itself, and the web platform apart from the DOM. */
export const language: Library = {
  logs: [
    '.displayName=', '.prototype.name=',
  ],
  data: [
    'JSON.stringify', 'JSON.parse', 'RegExp', 'Symbol', 'Symbol.for', 'Date', 'Date.parse', 'Number', 'parseInt', 'parseFloat',
    'BigInt', 'eval', 'Function', 'encodeURI', 'encodeURIComponent', 'decodeURIComponent', 'btoa', 'atob', 'URL', 'URLSearchParams',
    'Headers', 'Request', 'Response', 'Blob', 'File', 'fetch', 'Worker', 'WebSocket', 'EventSource', 'Event', 'CustomEvent',
    'DOMException', 'matchMedia', '*Storage.*', '*storage.*', '.*Storage.*', '.storage.*', '.setItem', '.postMessage',
    'postMessage', '.sendBeacon', '.setRequestHeader', '.hasOwnProperty', 'Object.hasOwn', 'Object.defineProperty(2)', 'Reflect.*',
    'Intl.*', 'performance.*', '.toLocaleString', '.toLocaleDateString', '.toLocaleTimeString', '.writeText', 'location.href=',
    'location.hash=', 'location.search=', 'document.cookie=', 'history.*', 'location.*',
  ],
  compares: [
    'Object.is',
  ],
};
