// should not generate diagnostics
export default function plot(x, y, width, height, colour) {}
