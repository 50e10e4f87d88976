function start() { const that = this, delay = 5; return () => wait(delay, { that }); }
function stop() { let timer; timer = this; timer.halt(); }
function pause() { let timer; if (isOn) timer = this; return timer; }
class SafeUnchecked { size; constructor() { const self = this; log(self.size); } }
