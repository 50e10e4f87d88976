<Row cell9="a" cell10="b" ref={row} key={id} />;
