<Row {...drag} {...focus} tabIndex={0} {...drag} />;
