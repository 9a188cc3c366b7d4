#!/usr/bin/env node
'use strict';

var loans = require('./loans');
var report = require('./report');

function main(command) {
  if (command === 'export') {
    console.log(JSON.stringify(loans.all()));
    return;
  }
  report.heading('Loans at the front desk');
  loans.all().forEach(report.loan);
  report.reminders(loans.overdue().length);
}

main(process.argv[2]);
