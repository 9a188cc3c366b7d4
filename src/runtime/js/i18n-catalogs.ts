// Stands for the file that `gettextify compile` writes beside the runtime.
export const compiled = { version: 1, domain: 'messages', catalogs: {} };
