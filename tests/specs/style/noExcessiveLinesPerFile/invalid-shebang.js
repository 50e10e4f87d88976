#!/usr/bin/env node
start();
stop();
