let width = height = 0;
left = top = right = 0;
class Box { size = last = 1; }
