function run() { interface Local {} }
declare namespace Express { interface Request {} }
