export default function Banner() {}
export const besideDefault = 3;
