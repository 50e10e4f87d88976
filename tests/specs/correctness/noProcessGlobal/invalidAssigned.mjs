process = fakeProcess;
process.exit(1);
