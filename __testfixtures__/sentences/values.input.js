export function report(file, folder, a, b, isOn, queue) {
  alert('Moved ' + file.name + ' to ' + folder + '.');
  alert(a + b + ' seats are free');
  alert(`Type {folder} to reuse 100% of ${folder}`);
  alert(`Sync is ${isOn ? 'running' : 'paused'} now`);
  alert(`Took ${queue} apart at ${queue.pop()}`);
  alert('Opened ' + // by hand
    file.name);
  fetch('/files/' + file.name + '?view=Full Page');
}
