#!/usr/bin/env node
// SPDX-License-Identifier: MIT
"use strict";
var _ = require("lodash");
var __ = require("./i18n")._;

function main(rows) {
	console.log(__("Largest value"), _.max(rows));
	return __("Done");
}
console.log(main([1]));
