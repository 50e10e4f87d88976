#!/usr/bin/env node
class Query {}
export default (class {});
