"use server";
export const renew = (id) => plans.renew(id);
function cancel() {}
function helper() {}
export { cancel };
export default () => plans.list();
plans.forEach(() => notExported());
