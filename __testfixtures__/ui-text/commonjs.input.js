#!/usr/bin/env node
// SPDX-License-Identifier: MIT
"use strict";
var _ = require("lodash");

function main(rows) {
	console.log("Largest value", _.max(rows));
	return"Done";
}
console.log(main([1]));
