'use strict';

exports.WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];

// These are also the values in the export file.
exports.STATES = { out: 'On loan', late: 'Overdue', back: 'Returned' };
