define(['jquery', 'underscore', 'css!theme'], function ($, _) {
    'use strict';

    return function open() {
        $('#greeting').text('Welcome back').addClass('Big Text');
    };
});
