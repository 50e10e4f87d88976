export default (x, y, width, height, colour) => {};
