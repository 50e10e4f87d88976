const { headers: {}, cookies: [] } = request;
function handle({} = {}) {}
