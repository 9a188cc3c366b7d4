define(['./i18n', 'jquery', 'underscore', 'css!theme'], function (i18n, $, _) {
    'use strict';
    var __ = i18n._;

    return function open() {
        $('#greeting').text(__('Welcome back')).addClass('Big Text');
    };
});
