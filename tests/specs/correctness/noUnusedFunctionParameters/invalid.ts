function area(width, height = 1, ...more) { return width; }
const label = ({ id, name }, [first]) => name;
