import type { Library } from '../knowledge.ts';

/** The DOM, and the attributes of HTML and ARIA. */
export const dom: Library = {
  displays: [
    'alert(1)', 'confirm(1)', 'prompt(1)', 'document.title=', '.textContent=', '.innerText=', '.outerText=', '.innerHTML=',
    '.outerHTML=', '.nodeValue=', '.ariaLabel=', '.placeholder=', '.alt=', '.createTextNode(1)', '.insertAdjacentText(2)',
    '.insertAdjacentHTML(2)', '.setCustomValidity(1)', '.fillText(1)', '.strokeText(1)', '.replaceChildren', 'document.write',
    'document.writeln', 'Option(1)', 'Notification(1,2.body)', '.showNotification(1,2.body)', 'SpeechSynthesisUtterance(1)',
    '<* title>', '<* alt>', '<* placeholder>', '<* aria-label>', '<* aria-description>', '<* aria-placeholder>',
    '<* aria-roledescription>', '<* aria-valuetext>', '<optgroup label>', '<option label>', '<track label>', '<th abbr>',
    '<table summary>',
  ],
  data: [
    '.querySelector', '.querySelectorAll', '.getElementById', '.getElementsBy*', '.closest', '.matches', 'document.createElement(1)',
    '.createElementNS', '.createEvent', '.addEventListener(1)', '.removeEventListener(1)', 'addEventListener(1)', '.getAttribute',
    '.hasAttribute', '.removeAttribute', '.toggleAttribute', '.classList.*', '.getContext', '.getPropertyValue', '.execCommand',
    '.insertAdjacentHTML(1)', '.insertAdjacentText(1)', '.className=', '.href=', '.src=', '.cssText=', '.font=', '.fillStyle=',
    '.strokeStyle=', 'Option(2)', 'open',
  ],
};
