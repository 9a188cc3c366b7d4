export function report(n, files, state) {
  alert(`${n} file${n === 1 ? '' : 's'} removed`);
  alert(n != 1 ? n + ' jobs left' : n + ' job left');
  alert(`There ${files.length === 1 ? 'is' : 'are'} ${files.length} new ${files.length === 1 ? 'entry' : 'entries'}`);
  alert(`${n} day${n > 1 ? 's' : ''} ago`);
  alert(state === 1 ? 'Switched on' : 'Switched off');
}
