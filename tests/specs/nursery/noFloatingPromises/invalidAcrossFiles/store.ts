export const save = async () => {};
