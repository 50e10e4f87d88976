<Hint side="top">Children are still checked</Hint>;
