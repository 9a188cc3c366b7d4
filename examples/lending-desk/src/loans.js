'use strict';

var STATES = require('./tables').STATES;

var LOANS = [
  { shelf: 'QA-76', dueDay: 0, state: STATES.late },
  { shelf: 'PR-41', dueDay: 2, state: STATES.out },
  { shelf: 'GV-14', dueDay: 1, state: STATES.late },
  { shelf: 'TX-65', dueDay: 4, state: STATES.back }
];

exports.all = function () {
  return LOANS;
};

exports.overdue = function () {
  return LOANS.filter(function (loan) {
    return loan.state === 'Overdue';
  });
};
