export const SHARED = ['Seen by other files'];
const LOCAL = ['Seen only here'];

export function show(index) {
  alert(SHARED[index]);
  alert(LOCAL[index]);
}
