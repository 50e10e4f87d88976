/key:   value  end/;
/a  +b  *c   *d  ?/;
/a  {3}b  {1,}c  {2,4}?/;
