// should not generate diagnostics
const { headers = {} } = request;
[] = iterator;
