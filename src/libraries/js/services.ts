import type { Library } from '../knowledge.ts';

/** Language models, spreadsheets, git and fuzzy searches, which are told things in words. */
export const services: Library = {
  // People search for what they see, and these index the English.
  names: ['Fuse(1)', 'matchSorter(1)', 'fuzzysort.go(2)', 'fuzzy.filter(2)'],
  data: [
    '.completions.create',
    'openai.responses.create',
    'anthropic.messages.create',
    '.messages.stream',
    '.generateContent*',
    '.getGenerativeModel',
    'generateText',
    'streamText',
    'generateObject',
    'streamObject',
    'SystemMessage',
    'HumanMessage',
    'AIMessage',
    '*PromptTemplate.*',
    'ollama.*',
    '.getSheetByName',
    '.getWorksheet',
    '.addWorksheet(1)',
    '.insertSheet(1)',
    '.getRange',
    '.book_append_sheet(3)',
    '.spreadsheets.*',
    '.spreadsheets.values.*',
    'git.*',
    'simple_git',
  ],
};
