/* should not generate diagnostics */
<Row {...drag} {...focus} {...next()} {...next()}><Cell {...drag} /></Row>;
