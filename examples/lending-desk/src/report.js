'use strict';

var WEEKDAYS = require('./tables').WEEKDAYS;

function say(line) {
  process.stdout.write(line + '\n');
}

exports.heading = function (title) {
  say('== ' + title + ' ==');
};

exports.loan = function (loan) {
  say('Shelf ' + loan.shelf + ', due on ' + WEEKDAYS[loan.dueDay] + ': ' + loan.state);
};

exports.reminders = function (count) {
  say(count + ' reminder' + (count === 1 ? '' : 's') + ' to send');
};
