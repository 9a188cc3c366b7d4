import type { Library } from '../knowledge.ts';

/** jQuery and jQuery UI. */
export const jquery: Library = {
  displays: [
    '.text(1)', '.html(1)', '.dialog(1.title,1.closeText)', '.button(1.label)', '.tooltip(1.content,1.title)',
    '.popover(1.title,1.content)',
    '.datepicker(1.prevText,1.nextText,1.closeText,1.currentText,1.buttonText,1.weekHeader,1.monthNames,1.monthNamesShort,1.dayNames,1.dayNamesShort,1.dayNamesMin)',
  ],
  data: [
    '.addClass', '.removeClass', '.toggleClass', '.hasClass', '.css', '.animate', '.is', '.not', '.children', '.parents', '.siblings',
    '.on(1,2)', '.off(1,2)', '.one(1)', '.trigger(1)', '.triggerHandler(1)', '.data', '.removeData', '.removeAttr', '.appendTo',
    '.prependTo', '.insertAfter', '.insertBefore', '$.ajax', '$.get', '$.post', '$.getJSON', 'jQuery.ajax', 'jQuery.get', 'jQuery.post',
    'jQuery.getJSON',
  ],
};
