// should not generate diagnostics
function fetchPrice(pick = (reply) => reply.price) {
  const reply = request();
  return pick(reply);
}
