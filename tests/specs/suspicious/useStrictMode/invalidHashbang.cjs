#!/usr/bin/env node
start();
