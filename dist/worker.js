#!/usr/bin/env node

// <stdin>
require("./core.js").worker();
